// Drives the decoder's buses from commands on stdin, one a line, with numbers in hexadecimal.
//
//   packet USER BEAT...  queue a packet
//   write ADDRESS VALUE STROBES
//                        answers "written RESPONSE"
//   read ADDRESS         answers "read RESPONSE VALUE"
//   run CYCLES           let time pass
//   feed                 run until the decoder has taken every packet
//   await COUNT          run until so many results have come since the last reset
//   reset                reset for one cycle and drop the packets under way
//   stall CHANCE SEED    from now on hold each handshake back with a chance of CHANCE / 256
//   period CYCLES        from now on begin a packet at most so often
//   refused              answers "refused CYCLES": how long beats have waited since the last reset
//   sync                 answers "done"
//
// Whenever time passes it tells of these, with cycles by its own count:
//
//   taken FIRST LAST            the cycles in which a packet's first and last beats were taken
//   result CYCLE USER WORD...   the cycle in which a result was first offered; lowest word first
//
// If the decoder hangs or breaks the bus protocol, it prints "fault WHAT" and ends.

#include <cinttypes>
#include <cstdio>
#include <cstdlib>
#include <deque>
#include <iostream>
#include <random>
#include <sstream>
#include <string>
#include <vector>

#include "Vlcd_decoder.h"
#include "verilated.h"

namespace {

// Longer than the result's cycle count can say.
constexpr uint64_t kPatience = uint64_t{1} << 24;

constexpr uint64_t kFlushCycles = 10;

[[noreturn]] void fault(const char *what) {
  std::printf("fault %s\n", what);
  std::exit(1);
}

// Verilator picks a result's type by its width.
std::vector<uint32_t> words_of(QData value) {
  return {static_cast<uint32_t>(value), static_cast<uint32_t>(value >> 32)};
}

template <std::size_t N>
std::vector<uint32_t> words_of(const VlWide<N> &value) {
  return {value.data(), value.data() + N};
}

struct Beat {
  uint64_t data;
  uint8_t user;
  bool first;
  bool last;
};

class Harness {
 public:
  explicit Harness(VerilatedContext *context) : top_(context) {
    reset();
    // Until the reset has reached the array, its registers are random and its assertions may fail.
    run(kFlushCycles);
    context->assertOn(true);
  }

  void queue(uint8_t user, const std::vector<uint64_t> &beats) {
    for (std::size_t k = 0; k < beats.size(); k++) {
      beats_.push_back({beats[k], user, k == 0, k + 1 == beats.size()});
    }
  }

  void write(uint32_t address, uint32_t value, uint8_t strobes) {
    bool address_due = true;
    bool data_due = true;
    top_.s_axil_awaddr = address;
    top_.s_axil_wdata = value;
    top_.s_axil_wstrb = strobes;
    for (bool answered = false; !answered;) {
      top_.s_axil_awvalid = address_due && (top_.s_axil_awvalid || go());
      top_.s_axil_wvalid = data_due && (top_.s_axil_wvalid || go());
      top_.s_axil_bready = go();
      address_due &= !(top_.s_axil_awvalid && top_.s_axil_awready);
      data_due &= !(top_.s_axil_wvalid && top_.s_axil_wready);
      answered = top_.s_axil_bvalid && top_.s_axil_bready;
      if (answered) std::printf("written %x\n", top_.s_axil_bresp);
      cycle();
    }
    if (address_due || data_due) fault("a write was answered before it was taken");
    top_.s_axil_awvalid = top_.s_axil_wvalid = false;
    waited_ = 0;
  }

  void read(uint32_t address) {
    bool due = true;
    top_.s_axil_araddr = address;
    for (bool answered = false; !answered;) {
      top_.s_axil_arvalid = due && (top_.s_axil_arvalid || go());
      top_.s_axil_rready = go();
      due &= !(top_.s_axil_arvalid && top_.s_axil_arready);
      answered = top_.s_axil_rvalid && top_.s_axil_rready;
      if (answered) std::printf("read %x %x\n", top_.s_axil_rresp, top_.s_axil_rdata);
      cycle();
    }
    if (due) fault("a read was answered before it was taken");
    waited_ = 0;
  }

  void run(uint64_t cycles) {
    while (cycles-- > 0) cycle();
  }

  void feed() {
    while (!beats_.empty()) cycle();
  }

  void await(uint64_t results) {
    while (results_ < results) cycle();
  }

  void reset() {
    beats_.clear();
    held_.clear();
    results_ = refused_ = 0;
    top_.s_axis_tvalid = top_.s_axil_awvalid = top_.s_axil_wvalid = top_.s_axil_arvalid = false;
    top_.rst_ni = false;
    tick();
    top_.rst_ni = true;
  }

  void stall(uint32_t chance, uint64_t seed) {
    stall_chance_ = chance;
    random_.seed(seed);
  }

  void period(uint64_t cycles) { period_ = cycles; }

  uint64_t refused() const { return refused_; }

 private:
  bool go() { return random_() % 256 >= stall_chance_; }

  void tick() {
    top_.clk_i = false;
    top_.eval();
    top_.clk_i = true;
    top_.eval();
    now_++;
  }

  // No output depends on an input of the same cycle, so handshakes can be judged before the edge.
  void cycle() {
    if (!top_.s_axis_tvalid) {
      // Data that is not valid is noise, which the decoder must not take.
      Beat beat = {random_(), static_cast<uint8_t>(random_() % 2), false, random_() % 2 == 0};
      top_.s_axis_tvalid = !beats_.empty() && (!beats_.front().first || now_ >= due_) && go();
      if (top_.s_axis_tvalid) beat = beats_.front();
      if (beat.first) due_ = now_ + period_;
      top_.s_axis_tdata = beat.data;
      top_.s_axis_tuser = beat.user;
      top_.s_axis_tlast = beat.last;
    }
    bool sent = top_.s_axis_tvalid && top_.s_axis_tready;
    if (top_.s_axis_tvalid && !sent) refused_++;
    if (sent && beats_.front().first) begun_ = now_;
    if (sent && beats_.front().last) std::printf("taken %" PRIx64 " %" PRIx64 "\n", begun_, now_);
    receive();
    tick();
    if (sent) {
      waited_ = 0;
      beats_.pop_front();
      top_.s_axis_tvalid = false;
    }
    if (++waited_ > kPatience) fault("the decoder hangs");
  }

  void receive() {
    top_.m_axis_tready = go();
    if (!top_.m_axis_tvalid) {
      if (!held_.empty()) fault("a result was withdrawn");
      return;
    }
    std::vector<uint32_t> result = words_of(top_.m_axis_tdata);
    result.insert(result.begin(), top_.m_axis_tuser);
    if (!held_.empty() && held_ != result) fault("a result changed while it waited");
    if (held_.empty()) offered_ = now_;
    held_ = result;
    if (top_.m_axis_tready) {
      std::printf("result %" PRIx64, offered_);
      for (uint32_t word : result) std::printf(" %" PRIx32, word);
      std::printf("\n");
      held_.clear();
      results_++;
      waited_ = 0;
    }
  }

  Vlcd_decoder top_;
  std::deque<Beat> beats_;
  std::vector<uint32_t> held_;
  std::mt19937_64 random_;
  uint32_t stall_chance_ = 0;
  uint64_t period_ = 0;
  uint64_t now_ = 0;
  uint64_t due_ = 0;      // when the next packet may begin
  uint64_t begun_ = 0;    // when the packet under way did
  uint64_t offered_ = 0;  // when the result on the bus came
  uint64_t results_ = 0;
  uint64_t refused_ = 0;
  uint64_t waited_ = 0;
};

}  // namespace

int main() {
  VerilatedContext context;
  // Registers start out random, so that a missing reset shows.
  context.randReset(2);
  context.randSeed(1);
  context.assertOn(false);
  Harness harness(&context);

  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream fields(line);
    std::string command;
    std::vector<uint64_t> numbers;
    fields >> command >> std::hex;
    for (uint64_t number; fields >> number;) numbers.push_back(number);

    if (command == "packet") {
      harness.queue(numbers.at(0), {numbers.begin() + 1, numbers.end()});
    } else if (command == "write") {
      harness.write(numbers.at(0), numbers.at(1), numbers.at(2));
    } else if (command == "read") {
      harness.read(numbers.at(0));
    } else if (command == "run") {
      harness.run(numbers.at(0));
    } else if (command == "feed") {
      harness.feed();
    } else if (command == "await") {
      harness.await(numbers.at(0));
    } else if (command == "period") {
      harness.period(numbers.at(0));
    } else if (command == "refused") {
      std::printf("refused %" PRIx64 "\n", harness.refused());
    } else if (command == "reset") {
      harness.reset();
    } else if (command == "stall") {
      harness.stall(numbers.at(0), numbers.at(1));
    } else if (command == "sync") {
      std::printf("done\n");
      std::fflush(stdout);
    } else {
      fault("unknown command");
    }
  }
  return 0;
}
