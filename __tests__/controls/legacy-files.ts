/** A project, and its suite in the layout of ASkeleTon 1.1, edited by a person. */
export const SOURCES = {
  'calc.hpp': `#pragma once
#include <string>
#include <vector>
#include <optional>
struct Box { int width; int height; };
int add(int a, int b);
double add(double a, double b);
std::string greet(const std::string& name, char mark);
int area(const Box& box);
int total(const std::vector<int>& sizes, std::optional<int> limit);
int share(int whole, int parts);
class Counter {
 public:
  Counter();
  explicit Counter(int start);
  int add(int step);
  int value() const;
 private:
  int grow(int step);
  int count_;
};
`,
  'calc.cpp': `#include "calc.hpp"
int add(int a, int b) { return a % 1000 + b % 1000; }
double add(double a, double b) { return a + b; }
std::string greet(const std::string& name, char mark) { return "Hi #" + name + mark; }
int area(const Box& box) { return (box.width % 100) * (box.height % 100); }
int total(const std::vector<int>& sizes, std::optional<int> limit) { return limit ? *limit : (int)sizes.size(); }
int share(int whole, int parts) { return whole / parts; }
Counter::Counter() : count_(0) {}
Counter::Counter(int start) : count_(start % 1000) {}
int Counter::add(int step) { return grow(step % 1000); }
int Counter::grow(int step) { return count_ += step; }
int Counter::value() const { return count_; }
`,
};

export const OLD_SUITE = {
  'calc/calc.cfg': `//// File generated automatically by ASkeleTon
//// DATE: today
# mine
add_1:
{
\ta=2;#int
\tb=3;#int
\texpected=5;#int
};

add_2:
{
\ta=2;#double
\tb=4;#double

};
greet_1:
{
\tname= "Al";#const std::string &
\tmark=!;#char
\texpected=Hi # "Al"!;#std::string
};
area_1:
{
\tbox.width=3;#int
\treturn_int=0;#int
};
total_1:
{
\tsizes={4,8};#std::vector<int>
\tlimit.has_value=false;#bool
\texpected=2;
};
share_1:
{
\twhole=1;#int
\tparts=0;#int
};
share_3:
{
\twhole=9;#int
\tparts=3;#int
\texpected=4;#int
};
share_2:
{
\twhole=many;#int
\tparts=0;#int
};
gone_1:
{
\tx=1;#int
};
`,
  'calc/calc_test.cpp': '#error the old test\n',
  'calc/Makefile': 'test:\n\tfalse\n',
  'Counter/Counter.cfg': `//// File generated automatically by ASkeleTon
Counter_1:
{

};
Counter_2:
{
\tstart=4;#int
};
add_1:
{
\tstep=2;#int
\tsetup_start=40;#int
\texpected=42;#int
};
value_1:
{
\texpected=0;#int
};
`,
  'Counter/Makefile': 'test:\n\tfalse\n',
};
