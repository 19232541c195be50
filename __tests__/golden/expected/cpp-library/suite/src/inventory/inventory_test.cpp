// GoogleTest tests of src/inventory.cpp. Each scenario runs once for each of its cases in inventory.cfg.
// askeleton regenerates this file: edit the cases, not the code.
#include "inventory_fixture.hpp"

TEST_SCENARIO(Inventory_constructor) {
  shop::Inventory result(in<int>("capacity"));

  expect("expected.free_space", result.free_space());
}

TEST_SCENARIO(Inventory_add) {
  shop::Inventory inventory(in<int>("capacity"));
  const auto name = in<std::string>("name");

  const int result = inventory.add(name, in<int>("quantity"));

  expect("expected", result);
  expect("expected.free_space", inventory.free_space());
  const auto the_name = in<std::string>("name");
  expect("expected.quantity_of_name", inventory.quantity_of(the_name));
}

TEST_SCENARIO(Inventory_take) {
  shop::Inventory inventory(in<int>("capacity"));
  const auto add_name = in<std::string>("add_name");
  inventory.add(add_name, in<int>("add_quantity"));
  const auto name = in<std::string>("name");

  inventory.take(name, in<int>("quantity"));

  expect("expected.free_space", inventory.free_space());
  const auto the_add_name = in<std::string>("add_name");
  expect("expected.quantity_of_add_name", inventory.quantity_of(the_add_name));
}

TEST_SCENARIO(Inventory_take_on_new_inventory) {
  shop::Inventory inventory(in<int>("capacity"));
  const auto name = in<std::string>("name");

  inventory.take(name, in<int>("quantity"));

  const auto the_name = in<std::string>("name");
  expect("expected.quantity_of_name", inventory.quantity_of(the_name));
}

TEST_SCENARIO(Inventory_take_throws_OutOfStock_after_take) {
  shop::Inventory inventory(in<int>("capacity"));
  const auto add_name = in<std::string>("add_name");
  inventory.add(add_name, in<int>("add_quantity"));
  const auto take_name = in<std::string>("take_name");
  inventory.take(take_name, in<int>("take_quantity"));
  const auto name = in<std::string>("name");

  inventory.take(name, in<int>("quantity"));
}

TEST_SCENARIO(Inventory_quantity_of) {
  shop::Inventory inventory(in<int>("capacity"));
  const auto name = in<std::string>("name");

  const std::optional<int> result = inventory.quantity_of(name);

  expect("expected", result);
}

TEST_SCENARIO(Inventory_quantity_of_after_add) {
  shop::Inventory inventory(in<int>("capacity"));
  const auto add_name = in<std::string>("add_name");
  inventory.add(add_name, in<int>("quantity"));
  const auto name = in<std::string>("name");

  const std::optional<int> result = inventory.quantity_of(name);

  expect("expected", result);
}

TEST_SCENARIO(Inventory_running_low) {
  shop::Inventory inventory(in<int>("capacity"));
  const auto name = in<std::string>("name");
  inventory.add(name, in<int>("quantity"));

  const std::vector<std::string> result = inventory.running_low(in<int>("threshold"));

  expect("expected", result);
}

TEST_SCENARIO(Inventory_running_low_with_defaults) {
  shop::Inventory inventory(in<int>("capacity"));

  const std::vector<std::string> result = inventory.running_low();

  expect("expected", result);
}

TEST_SCENARIO(Inventory_free_space) {
  shop::Inventory inventory(in<int>("capacity"));

  const int result = inventory.free_space();

  expect("expected", result);
}
