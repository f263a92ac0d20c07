export type Attributes = {
	columns: number;
	/** At this many members no more can be added. */
	maxMembers?: number;
};
