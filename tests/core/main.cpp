// For Catch2 2, whose main is slow to compile and so has a file to itself.
#define CATCH_CONFIG_MAIN
#include <catch2/catch.hpp>
