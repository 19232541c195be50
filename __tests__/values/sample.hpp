// The types that sample.ts declares as a unit.
namespace geo {
enum class Color : unsigned char { Red, Green, Blue = 200 };
struct Box { int width; double ratio; Color color; char label[8]; };
}
enum Mode { MODE_NONE = 0, MODE_READ = 1, MODE_WRITE = 2, MODE_SYNC = 8 };
enum Sign { MINUS = -1, PLUS = 1 };
template <class A, class B> struct Two { A a; B b; };
struct Buffer { const int* items; unsigned long count; unsigned long capacity; };
struct Range { const char* begin; const char* end; };
struct Ring { short values[4]; int count; };
struct Bits { unsigned low : 3; int mid : 4; bool on : 1; };
struct __attribute__((packed)) Wire { char tag; int size; short pair[2]; };
struct Mixed { int kind; union { float real; int whole; }; struct { int x; } at; long grid[2][2]; };
struct Derived : geo::Box { const int serial; };
struct Node { Node* next; Node* prev; int value; char* name; void* user; };
struct Tree { int value; std::vector<Tree> children; };
struct Hooks { void* (*allocate)(unsigned long); void (*deallocate)(void*); };
class Hidden { int secret = 0; public: int peek() const { return secret; } };
struct Holder { int id; Hidden hidden; struct Opaque* handle; };
struct status { int code; int legacy; };
inline int status(int code) { return code; }
#define legacy legacy
// A project's own names must not disturb the runtime.
template <class T> void read(int, T&) = delete;
template <class S, class T> void write(S&, const T&) = delete;
#define buffer 1
#define member 2
