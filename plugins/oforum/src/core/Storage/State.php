<?php

declare( strict_types=1 );

namespace OForum\Storage;

use WP_Post;

/**
 * A post's status and shadow ban in one word, as the lookup tables hold it.
 *
 * @internal
 */
final class State {
	public const VISIBLE = 'visible';
	public const PENDING = 'pending';
	public const SHADOW  = 'shadow';
	/** Trashed, or in any status that the forum does not use. */
	public const REMOVED = 'removed';

	/** The post meta that marks a published post as seen only by its author and moderators. */
	public const SHADOW_META = 'of_shadow_banned';

	public static function of( WP_Post $post ): string {
		return match ( $post->post_status ) {
			'publish' => PostMeta::text( $post->ID, self::SHADOW_META ) ? self::SHADOW : self::VISIBLE,
			'pending' => self::PENDING,
			default => self::REMOVED,
		};
	}

	/** @return 'publish'|'pending'|'trash' What a reader is told, which gives no shadow ban away. */
	public static function status( string $state ): string {
		return match ( $state ) {
			self::PENDING => 'pending',
			self::REMOVED => 'trash',
			default => 'publish',
		};
	}
}
