// Boost.Test tests of objects.cpp. Each scenario runs once for each of its cases in objects.cfg.
// askeleton regenerates this file: edit the cases, not the code.
#include "objects_fixture.hpp"

TEST_SCENARIO(Square_sides) {
  Square square{};

  const int result = square.sides();

  expect("expected", result);
}

TEST_SCENARIO(is_polygon) {
  Square shape{};

  const bool result = is_polygon(shape);

  expect("expected", result);
}

TEST_SCENARIO(is_night) {
  askeleton_fake("hour", "Clock.hour()");
  StubClock clock{};
  clock.hour_result = in<int>("hour_result");

  askeleton_watch_fakes();
  const bool result = is_night(clock);

  expect("expected", result);
  askeleton_expect_fake_calls("expected.calls");
}

TEST_SCENARIO(sides_of) {
  Square shape{};

  const int result = sides_of(std::make_unique<Square>(std::move(shape)));

  expect("expected", result);
}

TEST_SCENARIO(Buffer_constructor) {
  Buffer result(in<std::string>("text"));
}

TEST_SCENARIO(Buffer_operator_plus_assign) {
  Buffer buffer(in<std::string>("text"));

  buffer += in<char>("letter");
}

TEST_SCENARIO(Buffer_operator_subscript) {
  Buffer buffer(in<std::string>("text"));

  const char result = buffer[in<std::size_t>("index")];

  expect("expected", result);
}

TEST_SCENARIO(Buffer_text) {
  Buffer buffer(in<std::string>("text"));

  const auto& result = buffer.text();

  expect("expected", result);
}

TEST_SCENARIO(Buffer_trim) {
  Buffer buffer(in<std::string>("text"));

  buffer.trim();
}

TEST_SCENARIO(Page_write) {
  Book book{};
  Page* page = book.add_page();
  const auto words = in<std::string>("words");

  page->write(words);
}

TEST_SCENARIO(Page_length) {
  Book book{};
  Page* page = book.add_page();

  const std::size_t result = page->length();

  expect("expected", result);
}

TEST_SCENARIO(Book_add_page) {
  Book book{};

  Page* result = book.add_page();

  expect("expected", result);
}

TEST_SCENARIO(Book_pages) {
  Book book{};

  const std::size_t result = book.pages();

  expect("expected", result);
}

TEST_SCENARIO(Entry_page) {
  Index index{};
  Index::Entry entry = index.first();

  const int result = entry.page();

  expect("expected", result);
}

TEST_SCENARIO(Entry_operator_increment) {
  Index index{};
  Index::Entry entry = index.first();

  [[maybe_unused]] Index::Entry result = entry++;
}

TEST_SCENARIO(Index_add) {
  Index index{};

  index.add(in<int>("page"));
}

TEST_SCENARIO(Index_first) {
  Index index{};

  [[maybe_unused]] Index::Entry result = index.first();
}

TEST_SCENARIO(Registry_instance) {
  Registry::instance();
}

TEST_SCENARIO(Registry_next_id) {
  Registry& registry = Registry::instance();

  const int result = registry.next_id();

  expect("expected", result);
}

TEST_SCENARIO(Token_create) {
  std::unique_ptr<Token> result = Token::create(in<int>("kind"));

  expect("expected", result != nullptr);
}

TEST_SCENARIO(Token_kind) {
  std::unique_ptr<Token> token = Token::create(in<int>("kind"));

  const int result = token->kind();

  expect("expected", result);
}

TEST_SCENARIO(Cursor_constructor) {
  Buffer::Cursor result(in<int>("place"));
}

TEST_SCENARIO(Cursor_operator_bool) {
  Buffer::Cursor cursor(in<int>("place"));

  const bool result = cursor.operator bool();

  expect("expected", result);
}
