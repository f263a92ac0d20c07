import type { LinkValue } from '../../toolkit';

export type Attributes = LinkValue & {
	style?: { spacing?: { padding?: unknown } };
};
