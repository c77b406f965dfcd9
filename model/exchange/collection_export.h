#pragma once

#include "model/exchange/export.h"

#include <QMap>

namespace sheetsmith {

class ExportJournal;

/// The records' part of exportWorld(): a file for each collection and the contents of its File fields, with what the
/// user may read. Every failure calls fail().
class CollectionExport
{
public:
    /// Compares each collection with its file in `folder`, and writes nothing.
    CollectionExport(World& world, QString folder, const QStringList& collections, const ExportOptions& options,
                     const Progress& progress);

    const ExportReport& report() const { return m_report; }
    /// Stages the files, copies of what they replace, and what lets the next export tell whether somebody else has
    /// changed them.
    void stage(ExportJournal& journal);

private:
    struct Target {
        QString collection;
        QString path;
        QByteArray content;
        bool replaces = false;
    };

    /// The content of a File field, which is read only when it is written.
    struct Attachment {
        Uuid holder;
        Json value;
    };

    QList<Json> recordsOf(const QString& collection, const Progress& progress);
    /// False if the file is to be left to the other side.
    bool compare(const Target& target, const QList<Json>& records);
    void compareFiles(const Target& target, const QList<Json>& records);
    QString pathOf(const QString& relative) const;

    World& m_world;
    QString m_folder;
    ExportOptions m_options;
    ExportReport m_report;
    QList<Target> m_targets;
    QMap<QString, Attachment> m_attachments;
};

/// What the world remembers of a file that it has read or written, to tell whether it has changed since.
QByteArray digestOfCollectionFile(const QByteArray& content);

} // namespace sheetsmith
