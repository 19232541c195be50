#include "board.h"

#define LED (1u << 5)
#define BUTTON (1u << 13)

static volatile uint32_t ticks;

void led_set(int on) {
  if (on) GPIOA->OUT |= LED;
  else GPIOA->OUT &= ~LED;
}

int button_is_down(void) { return !(GPIOA->IN & BUTTON); }

void uart_send(uint32_t uart, uint8_t byte) {
  while (!(UART_STATUS(uart) & UART_EMPTY)) {
  }
  UART_DATA(uart) = byte;
}

/* The next byte, or -1 if none arrives in time. */
int uart_receive(uint32_t uart) {
  for (int tries = 0; tries < 50000; tries++) {
    if (UART_STATUS(uart) & UART_RECEIVED) return (int)(UART_DATA(uart) & 0xff);
  }
  return -1;
}

void tick_start(uint32_t cycles) {
  TICK_RELOAD = cycles - 1;
  TICK_CONTROL = 7;
}

__attribute__((interrupt)) void SysTick_Handler(void) { ticks++; }

/* The ticks since the last call. */
uint32_t tick_take(void) {
  interrupts_off();
  const uint32_t count = ticks;
  ticks = 0;
  interrupts_on();
  return count;
}
