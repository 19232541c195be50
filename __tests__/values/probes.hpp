// Short tests of the runtime, which runtime.test.ts runs by name.
namespace as = askeleton;
using as::expect;
using as::in;

struct Label { const char* text; unsigned char length; };
struct Chain { std::unique_ptr<Chain> next; };
ASKELETON_STRUCT(Label) { ASKELETON_BUFFER(text, length); }
ASKELETON_STRUCT(Chain) { ASKELETON_MEMBER(next); }

static const std::map<std::string, void (*)()> probes = {
    {"buffers",
     [] {
       const auto text = as::in_buffer<const char>("text");
       const auto words = as::in_buffer<char*>("words");
       const auto out = as::out_buffer<void>(8);
       memcpy(out.data(), text.data(), text.size() + 1);
       expect("out", out);
       expect("words", words);
       expect("ended", words.data()[words.size()] == nullptr);
       expect("boxes", as::out_buffer<geo::Box>(1));
       expect("names", as::in_buffer<const std::string>("words"));
       expect("none", as::in_buffer<int>("none"));
       expect("part", as::view(text.data(), 2));
       expect("negative", as::view(text.data(), -1));
     }},
    {"files",
     [] {
       FILE* kept = as::in_file("kept");
       FILE* closed = as::in_file("kept");
       expect("first", static_cast<char>(fgetc(kept)));
       fseek(kept, 0, SEEK_END);
       fputs("!", kept);
       fputs("X", closed);
       [](FILE* file) { return fclose(file); }(closed);
       expect("kept", as::contents(kept));
       expect("closed", as::contents(closed));
       expect("path", as::in_path("kept"));
       expect("text", as::file_contents("file1.txt"));
       expect("absent", as::file_contents(as::in_path("none")));
     }},
    {"stubs",
     [] {
       const auto first = in<int (*)(const char*, int)>("first");
       const auto second = in<int(const char*, int)>("second");
       const auto log = in<void (*)(const char*, ...)>("log");
       const auto visit = in<std::function<bool(const geo::Box&, Hidden&&)>>("visit");
       const char unended[] = {'x', 'y'};
       expect("results",
              std::vector<int>{first(unended, 2), second("b", 9), first("c", 1), first(nullptr, 0)});
       log("%d", 1);
       expect("visited", visit(geo::Box{1, 2, geo::Color::Red, "z"}, Hidden()));
       expect("first", as::calls_to(first));
       expect("second", as::calls_to(second));
       expect("log", as::calls_to(log));
       expect("visit", as::calls_to(visit));
       const auto turn = in<const int& (*)()>("turns");
       expect("turns", std::vector<int>{turn(), turn(), turn()});
     }},
    {"allocator",
     [] {
       const Hooks hooks = in<Hooks>("hooks");
       void* block = hooks.allocate(4);
       memset(block, 1, 4);
       hooks.deallocate(block);
       hooks.deallocate(in<char*>("input"));
       expect("second", hooks.allocate(4));
     }},
    {"snapshot",
     [] {
       char name[] = "a;b,";
       Node last = {nullptr, nullptr, 0, name, name};
       Node head = {&last, &last, 7, nullptr, nullptr};
       last.prev = &head;
       expect("list", as::snapshot(&head));
       expect("null", as::snapshot(static_cast<Node*>(nullptr)));
       expect("mixed", as::snapshot(Mixed{1, {2}, {3}, {}}));
       expect("items", as::snapshot(in<Buffer>("items")));
       Node chain[40] = {};
       for (int i = 0; i < 39; i++) chain[i].next = &chain[i + 1];
       expect("chain", as::snapshot(chain[0]));
     }},
    {"unobservable",
     [] {
       expect("hidden", Hidden());
       expect("holder", in<Holder>("holder"));
       expect("list", std::vector<Hidden>(2));
       expect("owned", std::make_unique<Hidden>());
       expect("pair", std::make_pair(Hidden(), 1));
       expect("address", &probes);
       struct LikeOptional {
         using value_type = int;
         value_type has_value() const { return 1; }
       };
       expect("lookalike", LikeOptional());
     }},
    {"lengthy",
     [] {
       expect("text", std::string(5000, 'a') + in<char>("last"));
       std::vector<char> list(5000, 'a');
       list.back() = in<char>("last");
       expect("list", list);
     }},
    {"label", [] { expect("v", in<Label>("v")); }},
    {"chain", [] { expect("v", in<Chain>("v")); }},
    {"wide", [] { expect("v", in<std::u16string>("v")); }},
    {"callback", [] { expect("v", in<int (*)()>("v")()); }},
    {"match char", [] { expect("match", in<char>("v")); }},
    {"match int", [] { expect("match", in<long>("v")); }},
    {"match bool", [] { expect("match", in<bool>("v")); }},
    {"match double", [] { expect("match", in<double>("v")); }},
    {"match text", [] { expect("match", in<const char*>("v")); }},
    {"match mode", [] { expect("match", in<Mode>("v")); }},
    {"match list", [] { expect("match", in<std::vector<std::tuple<std::string, long, float>>>("v")); }},
    {"match snapshot", [] { expect("match", as::snapshot(in<geo::Box>("v"))); }},
};
