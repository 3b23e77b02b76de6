<?php

declare( strict_types=1 );

namespace OForum\Reactions;

use OForum\Access\Viewer;
use OForum\Runtime\Failure;

/**
 * @internal
 * @phpstan-import-type ToggleReactionInput from \OForum\Runtime\Shapes
 * @phpstan-import-type ToggleReactionOutput from \OForum\Runtime\Shapes
 */
final class ReactionRoutes {
	public function __construct( private Reactions $reactions ) {}

	/**
	 * @param ToggleReactionInput $input
	 * @return ToggleReactionOutput
	 */
	public function toggle( array $input ): array {
		$post_id = $input['reply_id'] ?? $input['thread_id'] ?? throw Failure::invalid( 'reply_id', __( 'Give reply_id, or thread_id for an opening post.', 'oforum' ) );

		return $this->reactions->toggle( Viewer::current(), $post_id, ! isset( $input['reply_id'] ), $input['emoji'] );
	}
}
