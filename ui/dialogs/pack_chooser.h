#pragma once

#include "model/world/world.h"

#include <QCoreApplication>

class QCheckBox;
class QFormLayout;
class QListWidget;

namespace sheetsmith::ui {

/// The rows of a form in which the world's packs and collections are ticked.
class PackChooser
{
    Q_DECLARE_TR_FUNCTIONS(PackChooser)

public:
    enum class Offer { FoundryOnly, RecordsToo };

    /// `chosen` is what chosen() gave before.
    PackChooser(QFormLayout* form, const World& world, const QStringList& chosen, Offer offer = Offer::FoundryOnly);
    Q_DISABLE_COPY_MOVE(PackChooser)

    /// As ExportOptions::packs takes them: empty for everything but the users.
    QStringList chosen() const;
    bool hasNone() const;
    QWidget* list() const;

private:
    QStringList ticked() const;

    QCheckBox* m_all;
    QListWidget* m_packs;
    QCheckBox* m_users = nullptr;
};

} // namespace sheetsmith::ui
