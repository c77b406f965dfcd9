#include "ui/dialogs/job.h"

#include "ui/common/chrome.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QEventLoop>
#include <QLabel>
#include <QMutex>
#include <QProgressBar>
#include <QPushButton>
#include <QThread>
#include <QTimer>

namespace sheetsmith::ui {
namespace {

/// Shows a job's progress. It closes when the job has ended, and not before: Cancel only asks the job to stop.
class JobDialog : public QDialog
{
    Q_DECLARE_TR_FUNCTIONS(JobDialog)

public:
    JobDialog(QWidget* parent, const QString& title, Cancel cancel)
        : QDialog(parent)
    {
        setObjectName("jobDialog");
        setWindowTitle(title);
        m_label->setText(title);
        m_label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_bar->setAccessibleName(title);
        m_bar->setRange(0, 0);
        m_bar->setMinimumWidth(fontMetrics().horizontalAdvance('x') * 56);
        auto* layout = new QVBoxLayout(this);
        layout->setSizeConstraint(QLayout::SetFixedSize);
        layout->addWidget(m_label);
        layout->addWidget(m_bar);
        if (cancel == Cancel::Offered) {
            m_buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
            connect(m_buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
            layout->addWidget(m_buttons);
            // The Enter that started the job must not cancel it.
            m_buttons->button(QDialogButtonBox::Cancel)->setFocusPolicy(Qt::NoFocus);
            m_buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
        }
        startTimer(50);
    }

    const Progress& progress() const { return m_progress; }

    void reject() override
    {
        if (!m_buttons)
            return;
        m_progress.cancel();
        m_buttons->setEnabled(false);
        m_label->setText(tr("Cancelling…"));
    }

protected:
    void timerEvent(QTimerEvent*) override
    {
        const QMutexLocker lock(&m_mutex);
        m_bar->setMaximum(int(m_latest.total));
        m_bar->setValue(int(m_latest.done));
        if (!m_progress.isCancelled() && !m_latest.activity.isEmpty())
            m_label->setText(fontMetrics().elidedText(m_latest.activity, Qt::ElideMiddle, m_bar->width()));
    }

private:
    struct Report {
        qsizetype done = 0;
        qsizetype total = 0;
        QString activity;
    };

    QLabel* m_label = literalLabel();
    QProgressBar* m_bar = new QProgressBar;
    QDialogButtonBox* m_buttons = nullptr;
    QMutex m_mutex;
    Report m_latest;
    Progress m_progress{[this](qsizetype done, qsizetype total, const QString& activity) {
        const QMutexLocker lock(&m_mutex);
        m_latest = {done, total, activity};
    }};
};

} // namespace

bool runJob(QWidget* parent, const QString& title, Cancel cancel, const std::function<void(const Progress&)>& work)
{
    JobDialog dialog(parent, title, cancel);
    const std::unique_ptr<QThread> worker(QThread::create([&] { work(dialog.progress()); }));
    QEventLoop grace;
    bool ended = false;
    QObject::connect(worker.get(), &QThread::finished, &dialog, [&] {
        ended = true;
        grace.quit();
        dialog.accept();
    });
    worker->start();
    QTimer::singleShot(250, &grace, &QEventLoop::quit);
    grace.exec(QEventLoop::ExcludeUserInputEvents);
    if (!ended)
        dialog.exec();
    worker->wait();
    return dialog.progress().isCancelled();
}

} // namespace sheetsmith::ui
