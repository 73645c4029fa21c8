// `encode` and `decode` for a link, through its plain model or one of its cores.
#pragma once

#include "coding.hpp"
#include "gfec/internal/links.hpp"

namespace gfec::cli {

Status encode_link(const CodingArguments& coding, const CoreChoice& choice);
Status decode_link(const CodingArguments& coding, const CoreChoice& choice,
                   const std::string& report_path);

/// Throws for an option that a link has no use for.
void check_link_options(const CodingArguments& coding);

}  // namespace gfec::cli
