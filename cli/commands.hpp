// The subcommands; each has a file of its own.
#pragma once

#include "command.hpp"

namespace gfec::cli {

std::shared_ptr<Command> codes_command();
std::shared_ptr<Command> cores_command();
std::shared_ptr<Command> plan_command();
std::shared_ptr<Command> info_command();
std::shared_ptr<Command> encode_command();
std::shared_ptr<Command> decode_command();
std::shared_ptr<Command> identify_command();
std::shared_ptr<Command> verify_command();
std::shared_ptr<Command> prove_command();
std::shared_ptr<Command> synth_command();
std::shared_ptr<Command> choose_command();
std::shared_ptr<Command> field_command();
std::shared_ptr<Command> ber_command();
std::shared_ptr<Command> vectors_command();
std::shared_ptr<Command> export_command();

}  // namespace gfec::cli
