<?php

declare( strict_types=1 );

namespace OForum\Oceanwp;

/** @internal */
final class PageHeader {
	/** OceanWP prints a title and a trail from its header.php, and a forum page has its own. */
	public static function is_shown(): bool {
		return false;
	}
}
