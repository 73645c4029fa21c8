#include "clocked/side_by_side.hpp"

namespace gfec::internal {

void SideBySide::find_syndromes(Job& job) const {
  job.ways.resize(ways_);
  for (Job& way : job.ways) way.rate = job.rate;
  for (std::size_t place = 0; place < job.received.size(); ++place)
    job.ways[place % ways_].received.push_back(job.received[place]);
  for (const std::size_t place : job.erasures)
    job.ways[place % ways_].erasures.push_back(place / ways_);
  for (Job& way : job.ways) of_a_way_->find_syndromes(way);
}

void SideBySide::solve(Job& job) const {
  for (Job& way : job.ways) of_a_way_->solve(way);
}

void SideBySide::search(Job& job) const {
  const bool is_undecodable = job.failed;
  for (Job& way : job.ways) {
    way.failed = way.failed || is_undecodable;
    of_a_way_->search(way);
    job.failed = job.failed || way.failed;
    job.corrected += way.corrected;
  }
  for (std::size_t place = 0; place < job.received.size(); ++place) {
    const Job& way = job.ways[place % ways_];
    job.errors.push_back(way.failed && !cut_through_ ? Symbol{0} : way.errors[place / ways_]);
  }
}

}  // namespace gfec::internal
