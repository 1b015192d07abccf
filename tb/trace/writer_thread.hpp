#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>

#include "tb/trace/timeline.hpp"

namespace c128sim::trace {

/// Feeds a Timeline on a thread of its own. A simulation that outruns the disk waits, so memory stays flat.
class WriterThread {
public:
    explicit WriterThread(Timeline& timeline);
    WriterThread(const WriterThread&) = delete;
    WriterThread& operator=(const WriterThread&) = delete;
    ~WriterThread() { join(); }

    /// Leaves an empty batch in its place.
    void send(Batch& batch);
    /// Waits for all that was sent, and throws what the thread threw.
    void finish();

    [[nodiscard]] bool failed() const { return failed_; }
    [[nodiscard]] bool wants_more() const { return !failed_ && !full_; }

private:
    void work();
    void join();

    Timeline& timeline_;
    std::mutex mutex_;
    std::condition_variable queue_changed_;
    std::deque<Batch> queue_;
    std::vector<Batch> emptied_;
    bool ending_ = false;
    std::exception_ptr error_;
    std::atomic<bool> failed_ = false;
    std::atomic<bool> full_ = false;
    std::thread thread_;
};

}  // namespace c128sim::trace
