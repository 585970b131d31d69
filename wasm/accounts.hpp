#pragma once

#include "packers/account.hpp"
#include "values.hpp"

namespace hnf::js {

/// As columns of numbers, which web/model/scene/account.ts describes.
val write_account(const Account& account);

}  // namespace hnf::js
