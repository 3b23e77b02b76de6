import type { Handler } from './route';

export interface Job {
	kind: 'job';
	hook: string;
	summary: string;
	every: 'minute' | 'hourly' | 'daily';
	/** Is given a `Deadline`, and runs in one process at a time. */
	handler: Handler;
}

/** Recurring work, run by WP-Cron. */
export const job = ( declaration: Omit< Job, 'kind' > ): Job => ( {
	...declaration,
	kind: 'job',
} );

export interface Migration {
	kind: 'migration';
	/** The schema version that it leads to. A first install is version 1. */
	version: number;
	summary: string;
	/**
	 * Runs once the tables have their new columns, and is given a `Deadline`. It returns false to be
	 * called again, and must be able to start over after a kill. Leave out when only tables change.
	 */
	handler?: Handler;
}

export const migration = (
	declaration: Omit< Migration, 'kind' >
): Migration => ( { ...declaration, kind: 'migration' } );

export interface Step {
	kind: 'step';
	/** `install` is every activation and update, so its steps must be repeatable. */
	on: 'install' | 'uninstall';
	summary: string;
	handler: Handler;
}

/** Per-site lifecycle work that no declaration covers. */
export const step = ( declaration: Omit< Step, 'kind' > ): Step => ( {
	...declaration,
	kind: 'step',
} );
