/* The callbacks of a storage device, which keep what is written and read it back. Part of the askeleton runtime. */
#include <stdint.h>
#include <string.h>

#include "askeleton_value_internal.h"

#define STORAGE_PAGE_SIZE 512
#define STORAGE_BUCKETS 64
#define MOST_STORAGE_PAGES 4096
#define ERASED_BYTE 0xff

/* Only what was written takes memory, so a device may have any size. */
typedef struct storage_page {
  struct storage_page *next;
  size_t block, start;
  unsigned char bytes[STORAGE_PAGE_SIZE];
} storage_page;

static storage_page *storage_buckets[STORAGE_BUCKETS];
static size_t storage_page_count;

static void forget_storage(void *unused) {
  (void)unused;
  memset(storage_buckets, 0, sizeof storage_buckets);
  storage_page_count = 0;
}

static storage_page **storage_link(size_t block, size_t start) {
  storage_page **link = &storage_buckets[(block + start / STORAGE_PAGE_SIZE) % STORAGE_BUCKETS];
  while (*link && ((*link)->block != block || (*link)->start != start)) link = &(*link)->next;
  return link;
}

static storage_page *new_storage_page(const askeleton_stub *stub, size_t block, size_t start) {
  if (storage_page_count == MOST_STORAGE_PAGES) askeleton_reject(stub->key, "the code writes more than 2 MiB");
  if (storage_page_count++ == 0) askeleton_defer(forget_storage, NULL);
  storage_page *const page = (storage_page *)askeleton_allocate(sizeof *page);
  page->block = block;
  page->start = start;
  memset(page->bytes, ERASED_BYTE, sizeof page->bytes);
  return page;
}

static void copy_storage(const askeleton_stub *stub, size_t block, size_t offset, char *data, size_t length) {
  while (length > 0) {
    const size_t within = offset % STORAGE_PAGE_SIZE;
    const size_t part = length < STORAGE_PAGE_SIZE - within ? length : STORAGE_PAGE_SIZE - within;
    storage_page **const link = storage_link(block, offset - within);
    if (stub->device == ASKELETON_WRITES) {
      if (!*link) *link = new_storage_page(stub, block, offset - within);
      memcpy((*link)->bytes + within, data, part);
    } else if (*link) {
      memcpy(data, (*link)->bytes + within, part);
    } else {
      memset(data, ERASED_BYTE, part);
    }
    data += part;
    offset += part;
    length -= part;
  }
}

static void erase_storage(size_t block, size_t from, size_t to) {
  for (size_t bucket = 0; bucket < STORAGE_BUCKETS; bucket++) {
    for (storage_page *page = storage_buckets[bucket]; page; page = page->next) {
      if (page->block != block || page->start >= to || page->start + STORAGE_PAGE_SIZE <= from) continue;
      const size_t first = from > page->start ? from - page->start : 0;
      const size_t last = to - page->start < STORAGE_PAGE_SIZE ? to - page->start : STORAGE_PAGE_SIZE;
      memset(page->bytes + first, ERASED_BYTE, last - first);
    }
  }
}

/* The numbers among its arguments are a block, an offset and a length. With one fewer there is only block 0. */
void askeleton_access_storage(const askeleton_stub *stub, const askeleton_signature *signature,
                              const askeleton_fake_argument *arguments) {
  size_t numbers[ASKELETON_MOST_PARAMETERS], count = 0;
  char *data = NULL;
  for (size_t i = 0; i < signature->count; i++) {
    if (signature->parameters[i].length.start) data = (char *)arguments[i].address;
    else if (!arguments[i].is_pointer) numbers[count++] = arguments[i].count;
  }
  if (stub->device == ASKELETON_ERASES && count == 1) {
    erase_storage(numbers[0], 0, SIZE_MAX);
    return;
  }
  if (count < 2 || count > 3) askeleton_reject(stub->key, "its function takes no address and length");
  const size_t block = count == 3 ? numbers[0] : 0, offset = numbers[count - 2], length = numbers[count - 1];
  if (stub->device == ASKELETON_ERASES) erase_storage(block, offset, offset + length);
  else if (data) copy_storage(stub, block, offset, data, length);
}
