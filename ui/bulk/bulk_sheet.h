#pragma once

#include "model/bulk/likeness.h"

#include <QThreadPool>
#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace sheetsmith::ui {

class BulkBinding;
class SheetBody;

/// One form for several documents, which marks where they differ. What the user changes in it is collected, and
/// written as one undo step after a preview. The world must outlive it.
class BulkSheet : public QWidget
{
    Q_OBJECT

public:
    explicit BulkSheet(World& world, QWidget* parent = nullptr);
    ~BulkSheet() override;

    /// The changes that were collected stay, and are now for these documents.
    void setDocuments(const QList<Uuid>& uuids);
    const QList<Uuid>& documents() const { return m_uuids; }
    QString title() const;

    void focusFilter();
    void commitPending();
    bool hasChanges() const;
    /// False if there is none.
    bool takeBackLastChange();
    /// Asks before changes that were not applied are lost.
    bool mayClose();

signals:
    void openRequested(const sheetsmith::Uuid& uuid);
    void message(const QString& text);

protected:
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeHeader();
    QWidget* makeFooter();
    void retranslate();
    void compare();
    void showComparison(const Result<QList<Likeness>>& likenesses);
    void showSubtype();
    void build();
    void refresh();
    void calculate(const Path& path);
    bool previewChanges();
    void discardChanges();

    World& m_world;
    QList<Uuid> m_uuids;
    QList<Likeness> m_likenesses;
    std::unique_ptr<BulkBinding> m_binding;
    QLabel* m_title;
    QLabel* m_subtitle;
    QComboBox* m_subtypes;
    QLineEdit* m_filter;
    QLabel* m_notice;
    SheetBody* m_body = nullptr;
    QLabel* m_changes;
    QPushButton* m_discard;
    QPushButton* m_preview;
    /// The form was built for other documents, schemas or colours.
    bool m_stale = true;
    /// The documents changed while the sheet was out of view.
    bool m_outdated = false;
    /// Of the comparison that is awaited; null if none is.
    std::shared_ptr<Progress> m_comparing;
    QThreadPool m_worker;
};

} // namespace sheetsmith::ui
