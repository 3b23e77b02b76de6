<?php

declare( strict_types=1 );

namespace OForum\Yoast;

/** @internal */
final class YoastHead {
	/** Its graph would describe the forum page a second time, with a second trail. */
	public static function no_graph(): bool {
		return false;
	}
}
