#pragma once

#include "model/package/field_guide.h"

namespace sheetsmith {

class Catalog;
class Store;

/// Makes the field guides of one world, and keeps what they share.
class Guides
{
public:
    /// Never null. A census that cannot be read counts as empty.
    std::shared_ptr<const FieldGuide> guideFor(Store& store, const Catalog& catalog, const QString& kind,
                                               const QString& type);

    /// Notes that so many documents of a kind came, went or changed. True once that makes its guides stale; a few
    /// edits change no verdict, and are not worth reading the census again.
    bool noteChanges(const QString& kind, int documents);
    void forgetDocuments() { m_kinds.clear(); }
    void forgetPackages() { m_glossary.reset(); }

private:
    struct Kind {
        std::shared_ptr<const KindCensus> census;
        int changesLeft = 0;
    };

    std::shared_ptr<const Glossary> m_glossary;
    QHash<QString, Kind> m_kinds;
};

} // namespace sheetsmith
