<?php

declare( strict_types=1 );

namespace OForum\Embeds;

use OForum\Runtime\Assets\Bundle;

/** @internal */
final class BlockEditorAssets {
	private const NEEDS = array( 'wp-api-fetch', 'wp-block-editor', 'wp-blocks', 'wp-components', 'wp-element', 'wp-i18n' );

	public static function enqueue(): void {
		$bundle = new Bundle( 'blocks' );

		$bundle->enqueue( array( 'oforumBlockTranslations' => $bundle->translations() ), self::NEEDS );
	}
}
