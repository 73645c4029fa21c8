// The results of `gfec verify` as one page of HTML, which needs no other file and no script.
#pragma once

#include "verify_report.hpp"

namespace gfec::cli {

std::string verify_page(const std::string& code, const std::vector<VerifyRun>& runs);

}  // namespace gfec::cli
