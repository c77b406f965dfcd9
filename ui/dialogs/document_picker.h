#pragma once

#include "model/world/world.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QPushButton;
class QTreeWidget;

namespace sheetsmith::ui {

/// Finds one document by its name or text. It opens without blocking, and deletes itself when it is closed.
class DocumentPicker : public QDialog
{
    Q_OBJECT

public:
    /// What may be picked. What is left unset does not narrow the list.
    struct Scope {
        QString kind = {};
        std::optional<QString> pack = {};
        std::optional<bool> embedded = {};
    };

    DocumentPicker(const World& world, Scope scope, QWidget* parent);

    void accept() override;

signals:
    void picked(const sheetsmith::Uuid& uuid);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Result<QList<Entry>> candidates() const;
    void showCandidates();

    const World& m_world;
    Scope m_scope;
    QLineEdit* m_search;
    QTreeWidget* m_list;
    QLabel* m_status;
    QPushButton* m_pick;
};

/// The localized label of a pack; for no pack, the word for the world.
QString placeLabel(const World& world, const QString& pack);
/// The localized subtype, or the kind where there is none.
QString typeText(const World& world, const QString& kind, const QString& type);

} // namespace sheetsmith::ui
