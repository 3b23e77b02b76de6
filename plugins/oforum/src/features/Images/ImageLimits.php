<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Access\Viewer;
use OForum\Content\ImageTag;
use OForum\Levels\Trust;
use OForum\Posting\Submission;
use OForum\Runtime\Failure;

/**
 * How many images a member may post.
 *
 * @internal
 */
final class ImageLimits {
	/** By trust level. Moderators have the last. */
	private const PER_POST = array( 1, 5, 10, 20 );
	private const PER_DAY  = array( 5, 25, 50, 200 );

	public function __construct( private Trust $trust ) {}

	/** @return array{per_post: int, per_day: int} */
	public function of( Viewer $viewer ): array {
		$level  = $viewer->is_moderator ? 3 : $this->trust->level( $viewer->id );
		$limits = array(
			'per_post' => self::PER_POST[ $level ],
			'per_day'  => self::PER_DAY[ $level ],
		);

		$filtered = (array) apply_filters( 'of_image_limits', $limits, $viewer->id ) + $limits;

		return array(
			'per_post' => (int) $filtered['per_post'],
			'per_day'  => (int) $filtered['per_day'],
		);
	}

	/** An edit may keep as many as the post has. */
	public function check( Submission $post ): void {
		$count       = count( ImageTag::keys( $post->content ) );
		$most        = $count ? $this->of( $post->writer )['per_post'] : 0;
		$html_before = $post->post_id ? (string) get_post_field( 'post_content', $post->post_id, 'raw' ) : '';

		if ( $count > $most && $count > count( ImageTag::keys( $html_before ) ) ) {
			/* translators: %d: a number of images. */
			$message = _n(
				'At your trust level a post can have %d image. Take the others out.',
				'At your trust level a post can have %d images. Take the others out.',
				$most,
				'oforum'
			);

			throw Failure::invalid( 'content', sprintf( $message, $most ) );
		}
	}
}
