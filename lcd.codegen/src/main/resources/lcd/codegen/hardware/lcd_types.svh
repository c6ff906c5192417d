// What every PE does in this cycle.
typedef enum logic [3:0] {
  StageExit,    // hold the clusters
  StageClear,   // forget the last shot
  StageLoad,    // take defects
  StageUnmask,  // forget the last shot and switch every vertex on
  StageMask,    // take vertices to switch off
  StageGrow,    // active vertices add one to their radius
  StageMerge,   // the lowest label floods each cluster, and parity runs to its root
  StagePick,    // odd roots become active
  StageSync     // activity floods each odd cluster
} stage_e;

// An address is {slot, place in the PE}. It names one vertex among all that a PE can hear,
// because no two of those PEs share a slot.
localparam int AddressBits = SlotBits + PlaceBits;

// A label is {PE number, place in the PE}. PEs count from 1, which leaves the lowest label to
// the boundary: a cluster that touches it is rooted there and never active again.
localparam int LabelBits = PeBits + PlaceBits;

// What a vertex would send if it were chosen.
typedef struct packed {
  logic                   push;    // it has parity for its parent
  logic                   member;  // it is in a cluster, and so has a label
  logic [AddressBits-1:0] parent;
  logic [LabelBits-1:0]   label;
  logic [WeightBits-1:0]  radius;
} offer_t;
localparam int OfferBits = 2 + AddressBits + LabelBits + WeightBits;

// What a vertex tells all its neighbours at once. An idle PE drives zeros, and slots keep the
// senders three links apart, so the OR of a PE's links is the one message that it can hear.
typedef struct packed {
  logic                   push;    // the sender's parity moves to its parent
  logic [AddressBits-1:0] sender;
  logic [AddressBits-1:0] parent;  // equal to the sender for the boundary
  logic [LabelBits-1:0]   label;
  logic [WeightBits-1:0]  radius;
} message_t;

// What the controller needs to know of a PE, or of all the PEs of a part. The fields are bit
// positions, so that a part can OR whole values.
localparam int ProgressBusy = 0;     // a message is waiting or under way
localparam int ProgressOdd = 1;      // a vertex holds parity
localparam int ProgressCanGrow = 2;  // an active vertex is below the greatest radius
localparam int ProgressBits = 3;

// A new weight for one edge.
typedef struct packed {
  logic                   valid;
  logic                   base;  // lasts until the next table, not for one shot
  logic [EdgeBits-1:0]    number;
  logic [WeightBits-1:0]  weight;
} update_t;

// One word of a table's base weights, or of a trigger's list.
typedef struct packed {
  logic                   last;
  logic [22:0]            number;
  logic [7:0]             weight;
} entry_t;
