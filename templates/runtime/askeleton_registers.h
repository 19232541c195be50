/* The registers of a device, which firmware reads and writes at fixed addresses. Part of the askeleton runtime. */
#ifndef ASKELETON_REGISTERS_H
#define ASKELETON_REGISTERS_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Until the case ends, there is memory at every address of a device. Writes to it are noted as calls of fakes are. */
void askeleton_back_registers(void);

/* Also names a register. Its reads take the values that the case lists under `<key>.<name>`, where a name such as
   `GPIO_IDR(GPIOA)` ends before the bracket. */
void askeleton_register(const char *key, const char *name, unsigned long address, size_t size);

/* Reads of all registers with no name take the values under `<key>.other`. Those first read later start as the last. */
void askeleton_other_registers(const char *key);

#ifdef __cplusplus
}
#endif

#endif
