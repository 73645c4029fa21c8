#include "gfec/codes.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

std::string resolved(const std::string& name) { return make_codec(name)->name(); }
std::string why_not(const std::string& name) {
  return refusal([&] { make_codec(name); });
}

TEST(CodeName, FillsInTheDefaults) {
  EXPECT_EQ(resolved("rs:n=15,k=9"), "rs:n=15,k=9,m=4,poly=0x13,alpha=2,fcr=1,prim=1");
  EXPECT_EQ(resolved("rs:n=16,k=9"), "rs:n=16,k=9,m=5,poly=0x25,alpha=2,fcr=1,prim=1");
  EXPECT_EQ(resolved("rs:n=15,k=9,poly=0x11d"), "rs:n=15,k=9,m=8,poly=0x11d,alpha=2,fcr=1,prim=1");
}

TEST(CodeName, ShortensAPresetByEitherLength) {
  EXPECT_THAT(resolved("ccsds:n=160"), HasSubstr("n=160,k=128"));
  EXPECT_THAT(resolved("dvb:k=100"), HasSubstr("n=116,k=100"));
  EXPECT_THAT(resolved("dvb:n=204,k=196"), HasSubstr("n=204,k=196"));
}

TEST(CodeName, IsReadAsPeopleTypeIt) {
  for (const char* name :
       {"RS:N=7,K=3,POLY=0XD", "rs:n=7 k=3 poly=\"13\"",
        " rs : n = 7 ; k = 3 ; poly = x^3 + x^2 + 1 ;\r\n", "\xef\xbb\xbfrs:n=0x7,k=3,poly=0b1101,",
        "# mine\nrs:n=7\tk=3,poly=13 # x", "\xff\xfers:n=7,k=3,poly=1+x**2+x**3"}) {
    EXPECT_EQ(resolved(name), "rs:n=7,k=3,m=3,poly=0xd,alpha=2,fcr=1,prim=1") << name;
  }
}

TEST(CodeName, IsReadAsBooksWriteIt) {
  EXPECT_EQ(resolved("Reed-Solomon (255, 223, 33)"), resolved("rs:n=255,k=223"));
  EXPECT_EQ(resolved("BCH(31,21,2)"), resolved("bch:n=31,t=2"));
  EXPECT_EQ(resolved("Hamming(8,4)"), resolved("hamming:n=8,k=4,extend=1"));
  EXPECT_EQ(resolved("SECDED(72,64)"), resolved("secded:k=64"));
  EXPECT_THAT(why_not("RS(255,223,15)"), HasSubstr("must be t, which is 16"));
}

// The generators of DVB's code and of POCSAG's, as their standards list them.
TEST(CodeName, TakesAGenerator) {
  EXPECT_EQ(resolved("rs:n=204,gen=[1 59 13 104 189 68 209 30 8 163 65 41 229 98 50 36 59]"),
            resolved("dvb"));
  EXPECT_EQ(resolved("bch:n=31,gen=x^10+x^9+x^8+x^6+x^5+x^3+1"), resolved("pocsag-inner"));
  EXPECT_THAT(why_not("bch:n=23,gen=0xc75,m=5"), HasSubstr("cyclic:n=23"));
  EXPECT_THAT(why_not("rs:n=7,k=4,gen=[1 6 3]"), HasSubstr("degree 2 of gen"));
}

TEST(CodeName, OfEveryPresetNamesTheSameCodeAgain) {
  for (const Preset& preset : presets()) {
    const bool needs_size = preset.code.find("k=") == std::string::npos;
    const std::string name = resolved(std::string(preset.name) + (needs_size ? ":n=26,k=19" : ""));
    EXPECT_EQ(resolved(name), name);
  }
}

TEST(CodeName, WithTwoMeaningsIsRefusedWithBothSpellings) {
  struct Row {
    const char *typed, *as_sent, *as_it_was;
  };
  for (const Row row :
       {Row{"ccsds-tc", "ccsds-tc-wire", "ccsds-tc-inner"},
        {"POCSAG:t=2", "pocsag-wire", "pocsag-inner"},
        {"qr_format", "qr-format-wire", "qr-format-inner"},
        {"hamming:n=8,k=4", "hamming:n=8,k=4,extend=1", "hamming:n=8,k=4,extend=0"},
        {"hamming:n=72,k=64", "hamming:n=72,k=64,extend=1", "hamming:n=72,k=64,extend=0"},
        {"hamming:n=16", "hamming:n=16,extend=1", "hamming:n=16,extend=0"},
        {"BCH(128,120)", "bch:n=128,k=120,extend=1", "bch:n=128,k=120,extend=0"},
        {"RS(528,514)", "kr4", "rs:n=528,k=514,fcr=1"},
        {"rs:n=204,k=188,m=8", "dvb", "rs:n=204,k=188,m=8,fcr=1"},
        {"rs:n=120,k=110,fcr=0", "dab-plus", "rs:n=120,k=110,fcr=0,poly=0x89"},
        {"bch:n=32400,k=32208,t=12", "dvbs2", "bch:n=32400,k=32208,t=12,poly=0x1100b"}}) {
    EXPECT_THAT(why_not(row.typed),
                testing::AllOf(HasSubstr(row.as_sent), HasSubstr(row.as_it_was)));
    EXPECT_NE(resolved(row.as_sent), resolved(row.as_it_was));
  }
}

TEST(CodeName, ThatSaysWhichItMeansIsTaken) {
  EXPECT_EQ(resolved("pocsag:extend=1"), resolved("pocsag-wire"));
  EXPECT_EQ(resolved("qr-format:mask=0x5412"), resolved("qr-format-wire"));
  EXPECT_EQ(resolved("rs:n=204,k=188,fcr=0"), resolved("dvb"));
  EXPECT_EQ(resolved("BCH(4200,4096)"), resolved("nand-bch8"));
  for (const char* name : {"hamming:n=8,k=4,poly=0x13", "hamming:n=12,k=8", "RS(255,239)",
                           "RS(32,28)", "RS(204,190)", "rs:n=204,k=188,poly=0x187"})
    EXPECT_EQ(why_not(name), "(nothing was refused)");
}

TEST(CodeName, RefusesWithTheRuleAndTheValues) {
  EXPECT_THAT(why_not("rs:m=8,n=256,k=200"), HasSubstr("n=256 and m=8 allow at most 255"));
  EXPECT_THAT(why_not("rs:n=7,k=0"), HasSubstr("k must be 1 to n-1, but n=7 and k=0"));
  EXPECT_THAT(why_not("rs:n=7,k=7"), HasSubstr("k must be 1 to n-1"));
  EXPECT_THAT(why_not("rs:n=255,k=223,poly=0x11b"), HasSubstr("primitive"));
  EXPECT_THAT(why_not("rs:n=15,k=9,prim=3"), HasSubstr("alpha^3 has order 5"));
  EXPECT_THAT(why_not("dvb:basis=dual"), HasSubstr("poly=0x187"));
  EXPECT_THAT(why_not("dvb:n=16"), HasSubstr("above the 16 parity symbols"));
  EXPECT_THAT(why_not("dvb:n=-1"), HasSubstr("n must be a whole number"));
  EXPECT_THAT(why_not("dvb:n=99999999999999999999999"), HasSubstr("n must be a whole number"));
  EXPECT_THAT(why_not("dvb:fcr=1,fcr=2"), HasSubstr("twice"));
  EXPECT_THAT(why_not("dvb:frc=1"), HasSubstr("no key 'frc'"));
  EXPECT_THAT(why_not("dvb:poly=x^8+x^8"), HasSubstr("each power once"));
  EXPECT_THAT(why_not("qr"), HasSubstr("add n="));
  EXPECT_THAT(why_not("dbv"), HasSubstr("'dbv' is neither a preset"));
}

}  // namespace
}  // namespace gfec::test
