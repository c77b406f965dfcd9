#pragma once

#include "model/spreadsheet/import_setup.h"

#include <QCoreApplication>

namespace sheetsmith {

/// Finds the document that a row of a spreadsheet is about. What is ambiguous or malformed calls fail().
class RowMatcher
{
    Q_DECLARE_TR_FUNCTIONS(RowMatcher)

public:
    struct Match {
        /// Of a new document: the pack, the kind, and the id if the row has one.
        Uuid uuid;
        bool isNew = false;
    };

    RowMatcher(const World& world, const ImportSetup& setup);

    Match byAddress(const QString& text) const;
    Match byId(const QString& id) const;
    /// `type` may be empty. The world's own documents come before those in packs.
    Match byName(const QString& name, const QString& type) const;
    /// The id of the folder with that id or name, beside a document.
    QString folderNamed(const QString& text, const Uuid& document) const;

private:
    Match onlyOf(QList<Entry> found, const QString& text, const QString& id) const;

    const World& m_world;
    const ImportSetup& m_setup;
    QMultiHash<QString, Entry> m_byId;
    QMultiHash<QString, Entry> m_byName;
    QSet<QString> m_packs;
};

} // namespace sheetsmith
