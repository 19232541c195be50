import { beforeAll, describe, expect, it } from 'vitest';
import { libraryMakersFor } from '../../src/lib/analyze/library-makers.js';
import type { Operation, Plan } from '../../src/lib/model/operation.js';
import type { Callable, RecordType } from '../../src/lib/model/unit.js';
import { hasDoubt } from '../../src/lib/roles/index.js';
import { scenarioOf } from '../../src/lib/suite/marks.js';
import { planOf } from './support.js';

const callIn = (plan: Plan, name: string): Operation =>
  [...plan.operations.values()].find((each) => each.name === name)!;

describe('views', () => {
  let plan: Plan;
  const rolesOf = (name: string): string[] => callIn(plan, name).arguments.map(({ role }) => role);

  beforeAll(async () => {
    plan = await planOf({
      'views.cpp': `
        class Piece {
          const char *at_; unsigned long n_;
         public:
          Piece() : at_(""), n_(0) {}
          Piece(const char *at, unsigned long n) : at_(at), n_(n) {}
          const char *data() const { return at_; }
          unsigned long size() const { return n_; }
        };
        class Range {
          const int *from_, *to_;
         public:
          Range(const int *begin, const int *end) : from_(begin), to_(end) {}
        };
        class Owner {
          int *items_; int count_;
         public:
          Owner(int *items, int count) : items_(items), count_(count) {}
          ~Owner() { delete[] items_; }
          void Dump() {}
          void Print(int number) { count_ = number; }
        };
        int width(const Piece &key) { return key.size(); }
        void skip(Piece *input) { *input = Piece(); }
        int sum(Range range) { return 0; }
        int held(const Owner &owner) { return 0; }`,
    });
  });

  it('are told by their structure', () => {
    expect(['width', 'skip', 'sum', 'held'].flatMap(rolesOf)).toEqual(['view', 'view', 'view', 'object']);
    expect(callIn(plan, 'skip').arguments).toMatchObject([{ observed: true, shape: { kind: 'text' } }]);
    expect(callIn(plan, 'sum').arguments).toMatchObject([{ observed: false, shape: { kind: 'list' } }]);
  });

  it('are made with content, and checked by it', () => {
    const { producers, observers } = plan.classes.get('Piece')!;
    expect(producers[0]!.arguments.map(({ role }) => role)).toEqual(['buffer', 'length']);
    expect(observers.map(({ name }) => name)).toEqual(['content', 'size']);
  });

  it('may still come from an earlier step of a stored scenario', () => {
    const bindingsOf = (...steps: string[]) =>
      scenarioOf({ name: 'width', steps } as Parameters<typeof scenarioOf>[0], plan, new Map())?.steps.at(-1)
        ?.bindings;
    expect(bindingsOf('setup Piece::Piece()', 'test width(const Piece&) <- @1')).toEqual([0]);
    expect(bindingsOf('test width(const Piece&) with content <- key')).toEqual(['own']);
  });

  it('prepare no object by dumping it', () => {
    expect(plan.classes.get('Owner')!.mutators.map(({ name }) => name)).toEqual(['Print']);
  });
});

it('makes a va_list only for a format like that of printf', async () => {
  const plan = await planOf({
    'lists.c': `
      #include <stdarg.h>
      #include <stdio.h>
      int vsay(const char *format, va_list list) { return vprintf(format, list); }
      int vpack(const char *format, va_list list) { return *format == 'p' ? *va_arg(list, int *) : 0; }
      int pack(const char *format, ...) {
        va_list list; va_start(list, format); int n = vpack(format, list); va_end(list); return n;
      }`,
  });
  const vsay = callIn(plan, 'vsay');
  expect(vsay.form).toEqual({ kind: 'call', isWrapped: true });
  expect(vsay.arguments.map(({ name }) => name)).toEqual(['format', 'text', 'number', 'end']);
  expect(plan.byCallable.get('vpack')).toMatchObject({ reason: 'unsupported_type' });
  expect([vsay, callIn(plan, 'pack')].map((call) => hasDoubt(call, 'isStandIn'))).toEqual([false, true]);
});

it("makes another library's objects as its headers declare", () => {
  const headers = `
    const TLS_KIND *tls_server_kind(void); const TLS_KIND *tls_kind(void);
    TLS_CTX *TLS_CTX_new(const TLS_KIND *kind); void TLS_CTX_free(TLS_CTX *);
    TLS *TLS_dup(TLS *other); TLS *TLS_new(TLS_CTX *ctx); int TLS_clear(TLS *s); void TLS_free(TLS *s);
    LINK *link_open(void); void link_free(LINK *);`;
  const taking = (name: string) =>
    ({
      returns: { kind: 'void' },
      parameters: [{ type: { kind: 'pointer', to: { kind: 'library', name, arguments: [] } } }],
    }) as unknown as Callable;
  expect(libraryMakersFor(['TLS', 'LINK'].map(taking), headers)).toEqual([
    {
      type: 'TLS',
      code: 'TLS_new($0)',
      releaser: 'TLS_free',
      needs: { type: 'TLS_CTX', code: 'TLS_CTX_new(tls_kind())', releaser: 'TLS_CTX_free' },
    },
  ]);
});

it('checks the status of a call that makes an object through a parameter', async () => {
  const plan = await planOf({
    'db.cpp': `
      class Status { int code_ = 0; public: bool ok() const { return code_ == 0; } };
      class Db { int rows_ = 0; public: static Status Open(Db **out) { *out = new Db; return {}; } };`,
  });
  expect(callIn(plan, 'Open').result).toMatchObject({ getter: 'ok', object: { class: 'Db', through: 0 } });
});

it('formats and mounts a file system, and does not prepare it by opening a file', async () => {
  const { classes } = await planOf({
    'fs.c': `
      struct fs { char *table; };
      int fs_open(struct fs *fs, int *file) { return *file = fs->table[0]; }
      int fs_mount(struct fs *fs, int blocks) { return blocks; }
      int fs_format(struct fs *fs, int blocks) { return blocks; }
      int fs_unmount(struct fs *fs) { return 0; }`,
  });
  const fs = classes.get('struct fs')!;
  const names = [[fs.protocol!.formatter!, ...fs.protocol!.openers], fs.initializers, fs.releasers].map(
    (list) => list.map(({ name }) => name),
  );
  expect(names).toEqual([['fs_format', 'fs_mount'], [], ['fs_unmount']]);
});

it("makes another library's object where the project declares the struct itself", () => {
  const headers = 'typedef struct tls_st TLS; TLS *TLS_new(void); void TLS_free(TLS *);';
  const type = { kind: 'pointer', to: { kind: 'record', name: 'struct tls_st' } };
  const start = { returns: { kind: 'void' }, parameters: [{ type }] } as unknown as Callable;
  const records = new Map([['struct tls_st', { name: 'struct tls_st' } as RecordType]]);
  expect(libraryMakersFor([start], headers, records)).toEqual([
    { type: 'struct tls_st', code: 'TLS_new()', releaser: 'TLS_free' },
  ]);
});

it("checks a header's struct although a private one points to it", async () => {
  const { classes } = await planOf({
    'scan.c': `#include "fault.h"
      struct scanner { struct fault *fault; };
      int scan(struct fault *fault) { struct scanner own = {fault}; return own.fault->text[0]; }`,
    'fault.h': 'struct fault { char text[8]; }; void fault_init(struct fault *fault);',
  });
  expect(classes.get('struct fault')!.observers.map(({ name }) => name)).toContain('state');
});
