import type { Side, Target } from './measure';
import type { Row } from './report';
import type { DataSet, Stack } from './stack/stack';

/** Starts a data set's servers, or gives those that are running. */
export type Open = ( data: DataSet ) => Promise< Stack >;

interface Named {
	/** `group/case`. */
	name: string;
	label: string;
}

/** Requests, compared with those of a floor. */
export interface RequestCase extends Named {
	target: Target;
	sides: ( open: Open ) => Promise< { subject: Side; floor: Side } >;
}

/** Anything that is measured once, in its own way. */
export interface SingleCase extends Named {
	run: ( open: Open ) => Promise< Omit< Row, 'label' > >;
}

export type Case = RequestCase | SingleCase;
