<?php

declare( strict_types=1 );

namespace OForum\Import;

/**
 * A tie to a forum, topic or reply: a subscription, a favourite, or an answer to a reply that was read later.
 *
 * @internal
 */
final class LinkRecord extends Record {
	/** What its id names. */
	public string $target = 'topic';

	/** For an `answer`: the reply that is answered. */
	public int $answers_id = 0;
}
