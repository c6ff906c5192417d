// A label names a vertex's cluster, and the lowest label floods it. Most are {PE number, place} of
// the defect at the cluster's root. PEs count from 1, which leaves the two lowest labels free.
localparam int LabelBits = PeBits + PlaceBits;
localparam logic [LabelBits-1:0] LabelBoundary = 0;  // the cluster touches the boundary
localparam logic [LabelBits-1:0] LabelOpen = 1;      // it touches the rounds after the window

// What a vertex tells all its neighbours at once. An idle PE drives zeros, and senders are three
// links apart, so the OR of a PE's links is the one message that it can hear.
typedef struct packed {
  logic [LabelBits-1:0]   label;
  logic [Observables-1:0] path;  // what the edges between the sender and its root flip
  logic [WeightBits-1:0]  radius;
} message_t;
localparam int MessageBits = LabelBits + Observables + WeightBits;

localparam int PortGroups = (Ports + 2) / 3;  // see lcd_lookup

// What the controller tells every vertex. The fields are bit positions.
localparam int OrderLoad = 0;   // forget the clusters, and take the next defects and weights
localparam int OrderStart = 1;  // merge along pregrown edges
localparam int OrderGrow = 2;   // active vertices add one to their radius
localparam int OrderBits = 3;

// What it needs to know of them. PEs and parts OR whole values.
localparam int ProgressBusy = 0;     // labels, parity or activity are still on the move
localparam int ProgressOdd = 1;      // a vertex holds parity
localparam int ProgressCanGrow = 2;  // an active vertex is below the greatest radius
localparam int ProgressCycle = 3;    // a cluster holds a logical cycle
localparam int ProgressBits = 4;

// A beat as it came from the bus.
typedef struct packed {
  logic [31:0]         arrival;  // the cycle in which it came
  logic [UserBits-1:0] user;
  logic                last;
  logic [63:0]         data;
} bus_beat_t;
localparam int BusBeatBits = 32 + UserBits + 1 + 64;

// A beat of detectors. A block's whole shot is one round, and so the last.
typedef struct packed {
  logic [31:0]         arrival;
  logic [Kinds-1:0]    kind;  // of its round, one-hot
  logic                mask;
  logic                bad_length;
  logic                bad_end;
  logic                ends;    // the round's last beat
  logic [BeatBits-1:0] number;  // among the beats of all kinds of round
  logic [63:0]         data;
} beat_t;

// An order to move every layer of the buffers down, to make room for a new one.
typedef struct packed {
  logic             valid;
  logic             first;  // of a stream: nothing before it counts
  logic [Kinds-1:0] kind;   // one-hot, or 0 for an empty layer after a stream's end
} advance_t;
localparam int AdvanceBits = 2 + Kinds;

// What is known of a shot or window that is ready to be decoded.
typedef struct packed {
  logic [31:0] arrival;  // of its last beat
  logic [2:0]  fault;    // a result_e
  logic        mask;
  logic        first;    // of its stream
  logic        last;
  logic        new_table;
} window_t;

// A new weight for one edge. Its number is {layer, bank, place in the bank}.
typedef struct packed {
  logic                  valid;
  logic [EdgeBits-1:0]   number;
  logic [WeightBits-1:0] weight;
} update_t;

// One word of a table's base weights, or of a trigger's list.
typedef struct packed {
  logic        last;
  logic [22:0] number;
  logic [7:0]  weight;
} entry_t;

// What the counters count. The fields are bit positions.
localparam int EventResult = 0;
localparam int EventFailure = 1;
localparam int EventLoad = 2;
localparam int EventAdapt = 3;
localparam int EventDecode = 4;
localparam int EventFlagged = 5;
localparam int EventLate = 6;
localparam int EventBehind = 7;
localparam int Events = 8;
