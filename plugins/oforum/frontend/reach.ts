/** What the reader moderates. It only decides which controls are offered. */

declare global {
	interface ForumBoot {
		/** `forum` for all of it, or the rooms of which they are a moderator. Missing for anyone else. */
		moderates?: 'forum' | number[];
	}
}

/** The admin panel has no forum data, and is for administrators. */
const reach = () =>
	window.oforumBoot ? window.oforumBoot.moderates : 'forum';

export const moderatesForum = (): boolean => reach() === 'forum';

export function moderates( roomId: number ): boolean {
	const rooms = reach();

	return rooms === 'forum' || !! rooms?.includes( roomId );
}
