/* A made-up board with a Cortex-M core. */
#ifndef BOARD_H
#define BOARD_H

#include <stdint.h>

typedef struct {
  volatile uint32_t MODE, IN, OUT;
} gpio_t;

#define GPIOA ((gpio_t *)0x40020000u)

#define REGISTER(address) (*(volatile uint32_t *)(address))

#define UART1 0x40011000u
#define UART2 0x40004400u
#define UART_STATUS(uart) REGISTER((uart) + 0x00)
#define UART_DATA(uart) REGISTER((uart) + 0x04)
#define UART_RECEIVED (1u << 5)
#define UART_EMPTY (1u << 7)

#define TICK_CONTROL REGISTER(0xe000e010u)
#define TICK_RELOAD REGISTER(0xe000e014u)

static inline void interrupts_off(void) { __asm__ volatile("cpsid i" ::: "memory"); }
static inline void interrupts_on(void) { __asm__ volatile("cpsie i" ::: "memory"); }

void led_set(int on);
int button_is_down(void);
void uart_send(uint32_t uart, uint8_t byte);
int uart_receive(uint32_t uart);
void tick_start(uint32_t cycles);
uint32_t tick_take(void);

#endif
