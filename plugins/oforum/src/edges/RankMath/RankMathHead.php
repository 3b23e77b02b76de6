<?php

declare( strict_types=1 );

namespace OForum\RankMath;

use OForum\Seo\Head;

/** @internal */
final class RankMathHead {
	public function __construct( private Head $head ) {}

	/** It removes every filter on core's `wp_robots`. */
	public function robots( mixed $theirs ): mixed {
		return $this->head->is_indexed() ? $theirs : array( 'index' => 'noindex' ) + (array) $theirs;
	}

	/** @return array{} Its graph, and its author and reading time for Slack, would describe the forum page. */
	public static function nothing(): array {
		return array();
	}
}
