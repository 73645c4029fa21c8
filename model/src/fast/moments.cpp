#include "fast/moments.hpp"

#include <algorithm>
#include <cstring>
#include <numeric>
#include <utility>

#include "gfec/internal/dual_basis.hpp"
#include "gfec/internal/support.hpp"
#include "rs/root_run.hpp"

namespace gfec::internal {
namespace {

template <typename Linear>
ByteMap map_over(const Field& field, const Linear& linear) {
  BitImages images{};
  for (unsigned place = 0; place < field.m(); ++place)
    images[place] = static_cast<std::uint8_t>(linear(static_cast<Symbol>(1U << place)));
  return nibble_map(images);
}

}  // namespace

bool Moments::are_zero(std::size_t row) const {
  std::uint64_t seen = 0;
  for (std::size_t at = 0; at < stride; at += sizeof(Slice)) {
    std::array<std::uint64_t, sizeof(Slice) / 8> words;
    std::memcpy(words.data(), of(row) + at, sizeof words);
    for (const std::uint64_t word : words) seen |= word;
  }
  return seen == 0;
}

MomentFinder::MomentFinder(const RsCodec& codec, const Kernel& kernel)
    : cut_slices_(kernel.cut_slices),
      fold_slices_(kernel.fold_slices),
      size_(codec.field().size()),
      parity_(codec.roots().size()) {
  const Field& field = codec.field();
  const RootRun run = root_run_of(codec);
  const Word to_link = link_table(field, codec.params().basis);
  const Word from_link = inverse_table(to_link);
  for (std::size_t power = codec.params().n; power-- > 0;) {
    const Symbol x = field.pow(run.beta, static_cast<std::int64_t>(power));
    const Symbol weight = field.pow(x, run.first);
    locators_.push_back(static_cast<std::uint8_t>(x));
    weights_.push_back(
        map_over(field, [&](Symbol it) { return field.mul(weight, from_link[it]); }));
  }
  // A level scales its points so that each pair is u and u + 1, and gives u * (u + 1) to the next.
  Word points(size_);
  std::iota(points.begin(), points.end(), Symbol{0});
  for (; kept_ < parity_; kept_ *= 2) {
    const Symbol scale = points[1];
    for (std::size_t pair = 0; pair < size_ / (2 * kept_); ++pair) {
      const Symbol u = field.div(points[2 * pair], scale);
      twiddles_.push_back(u);
      twiddle_maps_.push_back(map_over(field, [&](Symbol it) { return field.mul(u, it); }));
      points[pair] = field.mul(u, field.add(u, 1));
    }
  }
  to_link_.assign(kSideBySide, map_over(field, [&](Symbol it) { return to_link[it]; }));
  for (std::size_t row = 0; row < kSideBySide; ++row)
    row_places_[row] = static_cast<std::uint8_t>(row * div_up(parity_, kSideBySide));
}

// Both sides are in about half clocks. The moments cost a row as much as `parity_` more symbols.
bool MomentFinder::pays(std::size_t rows, std::size_t message) const {
  return message >= kLeastSlicedBytes &&
         rows * message * (div_up(parity_, 16) + 1) > rows * parity_ * (div_up(parity_, 16) + 1) +
                                                          size_ * (2 * bit_width(kept_) + 2) +
                                                          8 * (message + parity_);
}

void MomentFinder::find(const RawRows& rows, std::size_t width, std::size_t length,
                        Moments& moments) const {
  const std::uint8_t* first = rows.first;
  std::size_t stride = rows.stride;
  if (rows.count < kSideBySide) {
    // The kernel reads a full set of rows, and the result's room is free until the end.
    auto* const full = reinterpret_cast<std::uint8_t*>(moments.slices.data());
    for (std::size_t row = 0; row < kSideBySide; ++row)
      std::memcpy(full + row * width, rows[std::min(row, rows.count - 1)], width);
    first = full;
    stride = width;
  }
  std::array<Slice, 256> slices;
  std::memset(slices.data(), 0, size_ * sizeof(Slice));
  const std::size_t shortened = locators_.size() - length;
  cut_slices_(first, stride, width, &weights_[shortened], &locators_[shortened], slices.data());
  fold_slices_(twiddle_maps_.data(), slices.data(), size_, kept_);

  moments.stride = div_up(parity_, kSideBySide) * kSideBySide;
  std::memset(&slices[parity_], 0, (moments.stride - parity_) * sizeof(Slice));
  for (std::size_t at = 0; at < parity_; at += kSideBySide) {
    cut_slices_(reinterpret_cast<const std::uint8_t*>(&slices[at]), sizeof(Slice), kSideBySide,
                to_link_.data(), row_places_.data(), &moments.slices[at / kSideBySide]);
  }
}

// The inverse FFT, on the first `kept_` elements of the field.
MatrixEntry MomentFinder::terms_of(const Field& field, const MatrixEntry& value) const {
  Word columns(parity_ * kept_);
  for (std::size_t column = 0; column < parity_; ++column) {
    Symbol* const terms = &columns[column * kept_];
    for (std::size_t x = 0; x < kept_; ++x) terms[x] = value(column, x);
    const Symbol* level = twiddles_.data();
    for (std::size_t half = 1; half < kept_; level += size_ / (2 * half), half *= 2) {
      for (std::size_t run = 0; 2 * half * run < kept_; ++run) {
        for (std::size_t i = 2 * half * run; i < 2 * half * run + half; ++i) {
          terms[i + half] ^= terms[i];
          terms[i] ^= field.mul(level[run], terms[i + half]);
        }
      }
    }
  }
  return [columns = std::move(columns), kept = kept_](std::size_t row, std::size_t column) {
    return columns[column * kept + row];
  };
}

// Lagrange's polynomial for one parity place is zero at the others, so its sum holds that alone.
MatrixEntry MomentFinder::to_parity(const RsCodec& codec) const {
  const Field& field = codec.field();
  const std::uint8_t* const places = &locators_[locators_.size() - parity_];
  // The product of x + place, over the places other than x itself.
  const auto product_at = [&](std::size_t x) {
    Symbol product = 1;
    for (std::size_t i = 0; i < parity_; ++i) {
      if (places[i] != x) product = field.mul(product, static_cast<Symbol>(places[i] ^ x));
    }
    return product;
  };
  Word products(kept_);
  for (std::size_t x = 0; x < kept_; ++x) products[x] = product_at(x);
  Word scales(parity_);
  std::array<bool, 256> is_a_place{};
  for (std::size_t i = 0; i < parity_; ++i) {
    scales[i] = field.mul(product_at(places[i]), field.pow(places[i], root_run_of(codec).first));
    is_a_place[places[i]] = true;
  }
  return terms_of(field, [&](std::size_t i, std::size_t x) {
    if (is_a_place[x]) return places[i] == x ? field.div(products[x], scales[i]) : Symbol{0};
    return field.div(products[x], field.mul(scales[i], static_cast<Symbol>(places[i] ^ x)));
  });
}

MatrixEntry MomentFinder::to_syndromes(const RsCodec& codec) const {
  return terms_of(codec.field(), [&](std::size_t j, std::size_t x) {
    return j == 0 ? Symbol{1}
                  : codec.field().pow(static_cast<Symbol>(x), static_cast<std::int64_t>(j));
  });
}

}  // namespace gfec::internal
