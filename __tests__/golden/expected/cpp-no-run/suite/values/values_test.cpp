// Boost.Test tests of values.cpp. Each scenario runs once for each of its cases in values.cfg.
// askeleton regenerates this file: edit the cases, not the code.
#include "values_fixture.hpp"

TEST_SCENARIO(is_even) {
  const bool result = geo::v1::is_even(in<int>("value"));

  expect("expected", result);
}

TEST_SCENARIO(operator_equal) {
  const auto a = in<geo::v1::Size>("a");
  const auto b = in<geo::v1::Size>("b");

  const bool result = a == b;

  expect("expected", result);
}

TEST_SCENARIO(operator_shift_left) {
  std::ostringstream out;
  const auto size = in<geo::v1::Size>("size");

  out << size;

  expect("expected.out", out.str());
}

TEST_SCENARIO(other) {
  const geo::v1::Color result = geo::v1::other(in<geo::v1::Color>("color"));

  expect("expected", result);
}

TEST_SCENARIO(colors_of) {
  const auto box = in<geo::v1::Box>("box");

  const std::size_t result = geo::v1::colors_of(box);

  expect("expected", result);
}

TEST_SCENARIO(repeat) {
  const std::string result = geo::v1::repeat(in<std::string_view>("text"), in<bool>("twice"));

  expect("expected", result);
}

TEST_SCENARIO(letters) {
  const auto text = in<std::wstring>("text");

  const std::size_t result = geo::v1::letters(text);

  expect("expected", result);
}

TEST_SCENARIO(take) {
  auto text = in<std::string>("text");

  const std::string result = geo::v1::take(std::move(text));

  expect("expected", result);
}

TEST_SCENARIO(halve) {
  const std::optional<int> result = geo::v1::halve(in<std::optional<int>>("value"));

  expect("expected", result);
}

TEST_SCENARIO(split) {
  const auto all = in<std::tuple<int, char, bool>>("all");

  const std::pair<int, char> result = geo::v1::split(all);

  expect("expected", result);
}

TEST_SCENARIO(is_text) {
  const auto value = in<std::variant<int, std::string>>("value");

  const bool result = geo::v1::is_text(value);

  expect("expected", result);
}

TEST_SCENARIO(dot) {
  const auto a = in<std::array<short, 2>>("a");
  const auto b = in<std::array<short, 2>>("b");

  const long result = geo::v1::dot(a, b);

  expect("expected", result);
}

TEST_SCENARIO(keys) {
  const auto table = in<std::map<std::string, int>>("table");

  const std::set<std::string> result = geo::v1::keys(table);

  expect("expected", result);
}

TEST_SCENARIO(drop_last) {
  auto rows = in<std::vector<std::vector<int>>>("rows");

  geo::v1::drop_last(rows);

  expect("expected.rows", rows);
}

TEST_SCENARIO(unbox) {
  const int result = geo::v1::unbox(in<std::unique_ptr<int>>("box"));

  expect("expected", result);
}

TEST_SCENARIO(is_long) {
  const bool result = geo::v1::is_long(in<std::chrono::milliseconds>("time"));

  expect("expected", result);
}

TEST_SCENARIO(first_word) {
  std::istringstream the_in(in<std::string>("in"));

  const int result = geo::v1::first_word(the_in);

  expect("expected", result);
}

TEST_SCENARIO(holds) {
  auto test = in<std::function<bool(int)>>("test");
  askeleton::describe_fake(test, "test(arg1)");

  askeleton_watch_fakes();
  const bool result = geo::v1::holds(test, in<int>("value"));

  expect("expected", result);
  expect("expected.test", calls_to(test));
  askeleton_expect_fake_calls("expected.calls");
}

TEST_SCENARIO(checked) {
  const int result = geo::v1::checked(in<int>("value"));

  expect("expected", result);
}

TEST_SCENARIO(larger_int_int) {
  const int result = geo::v1::larger(in<int>("a"), in<int>("b"));

  expect("expected", result);
}

TEST_SCENARIO(larger_double_double) {
  const double result = geo::v1::larger(in<double>("a"), in<double>("b"));

  expect("expected", result);
}

TEST_SCENARIO(plain) {
  const int result = geo::v1::plain(in<int>("value"));

  expect("expected", result);
}

TEST_SCENARIO(deduced) {
  const bool result = geo::v1::deduced(in<int>("value"));

  expect("expected", result);
}

TEST_SCENARIO(trailing) {
  const geo::v1::Color result = geo::v1::trailing(in<bool>("flag"));

  expect("expected", result);
}

TEST_SCENARIO(clamp_to_double) {
  const double result = geo::v1::clamp_to<double>(in<double>("value"), in<double>("limit"));

  expect("expected", result);
}

TEST_SCENARIO(Holder_int_put) {
  geo::v1::Holder<int> holder{};
  const auto item = in<int>("item");

  holder.put(item);
}

TEST_SCENARIO(Holder_double_put) {
  geo::v1::Holder<double> holder{};
  const auto item = in<double>("item");

  holder.put(item);
}

TEST_SCENARIO(Holder_string_put) {
  geo::v1::Holder<std::string> holder{};
  const auto item = in<std::string>("item");

  holder.put(item);
}

TEST_SCENARIO(Holder_int_count) {
  geo::v1::Holder<int> holder{};

  const std::size_t result = holder.count();

  expect("expected", result);
}

TEST_SCENARIO(Holder_double_count) {
  geo::v1::Holder<double> holder{};

  const std::size_t result = holder.count();

  expect("expected", result);
}

TEST_SCENARIO(Holder_string_count) {
  geo::v1::Holder<std::string> holder{};

  const std::size_t result = holder.count();

  expect("expected", result);
}
