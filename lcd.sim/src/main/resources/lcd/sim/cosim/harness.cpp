// Drives the decoder's buses from commands on stdin, one a line, with numbers in hexadecimal.
//
//   packet USER BEAT...  queue a packet; its answer is "result USER WORD...", lowest word first
//   write ADDRESS VALUE  answers "written RESPONSE"
//   read ADDRESS         answers "read RESPONSE VALUE"
//   run CYCLES           let time pass
//   drain                run until every packet has its result
//   reset                reset for one cycle and drop the packets under way
//   stall CHANCE SEED    from now on hold each handshake back with a chance of CHANCE / 256
//   sync                 answers "done"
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
  bool user;
  bool last;
};

class Harness {
 public:
  explicit Harness(VerilatedContext *context) : top_(context) {
    top_.s_axil_wstrb = 0xf;
    reset();
  }

  void queue(bool user, const std::vector<uint64_t> &beats) {
    for (std::size_t k = 0; k < beats.size(); k++) {
      beats_.push_back({beats[k], user, k + 1 == beats.size()});
    }
    unanswered_++;
  }

  void write(uint32_t address, uint32_t value) {
    bool address_due = true;
    bool data_due = true;
    top_.s_axil_awaddr = address;
    top_.s_axil_wdata = value;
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

  void drain() {
    while (unanswered_ > 0) cycle();
  }

  void reset() {
    beats_.clear();
    held_.clear();
    unanswered_ = 0;
    top_.s_axis_tvalid = top_.s_axil_awvalid = top_.s_axil_wvalid = top_.s_axil_arvalid = false;
    top_.rst_ni = false;
    tick();
    top_.rst_ni = true;
  }

  void stall(uint32_t chance, uint64_t seed) {
    stall_chance_ = chance;
    random_.seed(seed);
  }

 private:
  bool go() { return random_() % 256 >= stall_chance_; }

  void tick() {
    top_.clk_i = false;
    top_.eval();
    top_.clk_i = true;
    top_.eval();
  }

  // No output depends on an input of the same cycle, so handshakes can be judged before the edge.
  void cycle() {
    if (!top_.s_axis_tvalid) {
      // Data that is not valid is noise, which the decoder must not take.
      Beat beat = {random_(), random_() % 2 == 0, random_() % 2 == 0};
      top_.s_axis_tvalid = !beats_.empty() && go();
      if (top_.s_axis_tvalid) beat = beats_.front();
      top_.s_axis_tdata = beat.data;
      top_.s_axis_tuser = beat.user;
      top_.s_axis_tlast = beat.last;
    }
    bool sent = top_.s_axis_tvalid && top_.s_axis_tready;
    receive();
    tick();
    if (sent) {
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
    if (unanswered_ == 0) fault("a result came with no packet");
    held_ = result;
    if (top_.m_axis_tready) {
      std::printf("result");
      for (uint32_t word : result) std::printf(" %" PRIx32, word);
      std::printf("\n");
      held_.clear();
      unanswered_--;
      waited_ = 0;
    }
  }

  Vlcd_decoder top_;
  std::deque<Beat> beats_;
  std::vector<uint32_t> held_;
  std::mt19937_64 random_;
  uint32_t stall_chance_ = 0;
  uint64_t unanswered_ = 0;
  uint64_t waited_ = 0;
};

}  // namespace

int main() {
  VerilatedContext context;
  // Registers start out random, so that a missing reset shows.
  context.randReset(2);
  context.randSeed(1);
  Harness harness(&context);

  for (std::string line; std::getline(std::cin, line);) {
    std::istringstream fields(line);
    std::string command;
    std::vector<uint64_t> numbers;
    fields >> command >> std::hex;
    for (uint64_t number; fields >> number;) numbers.push_back(number);

    if (command == "packet") {
      harness.queue(numbers.at(0) != 0, {numbers.begin() + 1, numbers.end()});
    } else if (command == "write") {
      harness.write(numbers.at(0), numbers.at(1));
    } else if (command == "read") {
      harness.read(numbers.at(0));
    } else if (command == "run") {
      harness.run(numbers.at(0));
    } else if (command == "drain") {
      harness.drain();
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
