// A trace works out a crystal's edges for itself. They must be those of a wire that toggles for real.

#include <gmock/gmock.h>

#include "models/nets/clock.hpp"
#include "tb/trace/tracer.hpp"
#include "tests/support/hand.hpp"
#include "tests/support/scratch.hpp"
#include "tests/tb/trace/changes.hpp"

namespace c128sim::trace {
namespace {

class DrawnCrystals : public testing::TestWithParam<Time> {
protected:
    test::Scratch scratch;
    Clock color{"color", Time{56'388}, 3ns};
    Clock video{"video", Time{62'500}};
    Clock real_color{"real_color", Time{56'388}, 3ns};
    Clock real_video{"real_video", Time{62'500}};
    Wire other{"other"};
    test::Hand hand{other};
};

TEST_P(DrawnCrystals, EqualRealOnesThroughWindowsAndAFault) {
    real_color.start_toggling();
    real_video.start_toggling();
    Tracer drawn({.file = scratch / "drawn.vcd", .resolution = GetParam()});
    Tracer real({.file = scratch / "real.vcd", .resolution = GetParam()});
    drawn.add(color, {"top", "color", {}});
    drawn.add(video, {"top", "video", {}});
    real.add(real_color, {"top", "color", {}});
    real.add(real_video, {"top", "video", {}});
    for (Tracer* tracer : {&drawn, &real}) tracer->add(other, {"top", "other", {}});

    for (Bits window = 0; window < 4; ++window) {
        for (Tracer* tracer : {&drawn, &real}) {
            tracer->open(now());
            tracer->close(now() + 30us - Time{1});  // A drawn crystal gives its level at the end of a tick.
        }
        hand.set(window % 2, 1250ns);
        run_for(11'111ns);
        if (window == 2) {
            EXPECT_FALSE(color.toggling());
            for (Clock* crystal : {&color, &real_color}) crystal->stick(1, 1);
        }
        run_for(39'989ns);
    }
    for (Tracer* tracer : {&drawn, &real}) tracer->finish(now());

    EXPECT_FALSE(video.toggling());
    const test::Changes expected = test::changes_in(scratch.read("real.vcd"));
    EXPECT_GT(expected.at("color").size(), 50U);
    EXPECT_EQ(test::changes_in(scratch.read("drawn.vcd")), expected);
}

INSTANTIATE_TEST_SUITE_P(Timescale, DrawnCrystals, testing::Values(Time{1}, 1ns, 10ns, 100ns));

TEST(Crystals, AloneAreWrittenAsTheRunGoesAndEndAtTheSizeLimit) {
    const test::Scratch scratch;
    const Clock crystal("crystal", 50ns);
    Tracer tracer({.file = scratch / "t.vcd", .size_limit = 100'000});
    tracer.add(crystal, {"top", "crystal", {}});
    tracer.open(now());
    run_for(1s);
    EXPECT_FALSE(tracer.recording());
    const Summary summary = tracer.finish(now());
    EXPECT_TRUE(summary.size_limit_reached);
    EXPECT_NEAR(static_cast<double>(summary.bytes), 100'000, 8000);
}

}  // namespace
}  // namespace c128sim::trace
