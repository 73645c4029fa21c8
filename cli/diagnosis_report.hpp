// Why a user's core failed, as text and as JSON.
#pragma once

#include "json.hpp"
#include "own/diagnosis.hpp"

namespace gfec::cli {

/// Whole lines, indented; empty if nothing was found.
std::string diagnosis_text(const flow::Diagnosis& diagnosis, const Codec& codec,
                           const internal::CoreDesign& design, const flow::PortAdapter& adapter);
Json diagnosis_json(const flow::Diagnosis& diagnosis);

}  // namespace gfec::cli
