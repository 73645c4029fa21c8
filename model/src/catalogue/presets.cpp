#include "gfec/codes.hpp"

namespace gfec {

const std::vector<Preset>& presets() {
  static const std::vector<Preset> all{
      {"ccsds", "rs:n=255,k=223,m=8,poly=0x187,fcr=112,prim=11,basis=dual", "CCSDS telemetry"},
      {"ccsds-e8", "rs:n=255,k=239,m=8,poly=0x187,fcr=120,prim=11,basis=dual",
       "CCSDS telemetry, E=8"},
      {"ccsds-aos-header", "rs:n=10,k=6,m=4,poly=0x13,fcr=6", "CCSDS AOS frame header"},
      {"dvb", "rs:n=204,k=188,m=8,poly=0x11d,fcr=0", "DVB-S, -C and -T packets"},
      {"atsc", "rs:n=207,k=187,m=8,poly=0x11d,fcr=0", "ATSC 8-VSB packets"},
      {"g709", "rs:n=255,k=239,m=8,poly=0x11d,fcr=0", "ITU-T G.709 optical transport"},
      {"kr4", "rs:n=528,k=514,m=10,poly=0x409,fcr=0", "IEEE 802.3 KR4"},
      {"kp4", "rs:n=544,k=514,m=10,poly=0x409,fcr=0", "IEEE 802.3 KP4"},
      {"dab-plus", "rs:n=120,k=110,m=8,poly=0x11d,fcr=0", "DAB+ superframes"},
      {"cd-c1", "rs:n=32,k=28,m=8,poly=0x11d,fcr=0", "Compact Disc C1"},
      {"uat-basic", "rs:n=30,k=18,m=8,poly=0x187,fcr=120", "UAT ADS-B basic message"},
      {"uat-long", "rs:n=48,k=34,m=8,poly=0x187,fcr=120", "UAT ADS-B long message"},
      {"jt65", "rs:n=63,k=12,m=6,poly=0x43,fcr=3", "JT65"},
      {"qr", "rs:m=8,poly=0x11d,fcr=0", "QR Code; give n and k"},
      {"datamatrix", "rs:m=8,poly=0x12d,fcr=1", "Data Matrix; give n and k"},
      {"pocsag", "bch:n=31,k=21,t=2,m=5,poly=0x25", "POCSAG paging"},
      {"qr-format", "bch:n=15,k=5,t=3,m=4,poly=0x13", "QR Code format information"},
      {"p25-nid", "bch:n=63,k=16,t=11,m=6,poly=0x43", "P25 network identifier"},
      {"nand-bch4", "bch:n=4148,k=4096,t=4,m=13,poly=0x201b", "NAND flash, 512-byte sectors"},
      {"nand-bch8", "bch:n=4200,k=4096,t=8,m=13,poly=0x201b", "NAND flash, 512-byte sectors"},
      {"dvbs2", "bch:n=32400,k=32208,t=12,m=16,poly=0x1002d", "DVB-S2 normal frames, rate 1/2"},
      {"dvbs2-short", "bch:n=3240,k=3072,t=12,m=14,poly=0x402b", "DVB-S2 short frames, rate 1/4"},
      {"ccsds-tc", "cyclic:n=63,k=56,gen=0xc5", "CCSDS telecommand"},
      {"golay", "cyclic:n=23,k=12,gen=0xc75", "The binary Golay code"},
  };
  return all;
}

}  // namespace gfec
