import type { Separator } from '../../../common/csv/types';

export type Interval = 'hourly' | 'daily' | 'weekly';

/** The attribute `source`. Only the server checks it: see blocks/table/server/Source/Source.php. */
export interface Source {
	attachment?: number;
	url?: string;
	encoding?: string;
	separator?: Separator;
	hasTitle?: boolean;
	/** Without one, daily. */
	interval?: Interval;
	/** Names the data that the table's cells are a snapshot of. */
	version?: string;
	/** When the server read that. */
	time?: number;
}

/** The server's newest good copy. */
export interface Copy {
	/** HTML that the server has made from escaped text. */
	cells: string[][];
	version: string;
	time: number;
}

export interface Status {
	/** The file's name, or the address. */
	name?: string;
	/** When it was last read, and when that last failed, in words. */
	worked?: string;
	failed?: string;
	failure?: string;
	/** Only if it is newer than the snapshot. */
	copy?: Copy;
}

declare global {
	interface AshlarConfig {
		/** See blocks/table/server/Source/Sources.php. */
		tableSource: { hosts: string[]; settingsUrl: string | null };
	}
}
