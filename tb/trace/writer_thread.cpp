#include "tb/trace/writer_thread.hpp"

namespace c128sim::trace {
namespace {

constexpr std::size_t kLongestQueue = 6;

}  // namespace

WriterThread::WriterThread(Timeline& timeline) : timeline_(timeline), thread_([this] { work(); }) {}

void WriterThread::send(Batch& batch) {
    std::unique_lock lock(mutex_);
    queue_changed_.wait(lock, [&] { return queue_.size() < kLongestQueue; });
    if (emptied_.empty()) emptied_.emplace_back();
    queue_.push_back(std::exchange(batch, std::move(emptied_.back())));
    emptied_.pop_back();
    lock.unlock();
    queue_changed_.notify_all();
}

void WriterThread::finish() {
    join();
    if (error_) std::rethrow_exception(error_);
}

void WriterThread::join() {
    if (!thread_.joinable()) return;
    {
        const std::scoped_lock lock(mutex_);
        ending_ = true;
    }
    queue_changed_.notify_all();
    thread_.join();
}

void WriterThread::work() {
    while (true) {
        std::unique_lock lock(mutex_);
        queue_changed_.wait(lock, [&] { return ending_ || !queue_.empty(); });
        if (queue_.empty()) return;
        Batch batch = std::move(queue_.front());
        queue_.pop_front();
        lock.unlock();
        queue_changed_.notify_all();
        if (failed_) continue;
        try {
            timeline_.take(batch);
            full_ = timeline_.size_limit_reached();
            lock.lock();
            emptied_.push_back(std::move(batch));
        } catch (...) {
            error_ = std::current_exception();
            failed_ = true;
        }
    }
}

}  // namespace c128sim::trace
