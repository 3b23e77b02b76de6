<?php

declare( strict_types=1 );

namespace OForum\Images;

use OForum\Access\Viewer;
use OForum\Content\ImageTag;
use OForum\Posting\Submission;
use OForum\Runtime\Failure;
use OForum\Uploads\Quota;

/**
 * How many images a member may post.
 *
 * @internal
 */
final class ImageLimits {
	/** By trust level. */
	private const PER_POST = array( 1, 5, 10, 20 );
	private const PER_DAY  = array( 5, 25, 50, 200 );

	public function __construct( private Quota $quota ) {}

	/** @return array{per_post: int, per_day: int} */
	public function of( Viewer $viewer ): array {
		$filter = static fn( array $limits ): mixed => apply_filters( 'of_image_limits', $limits, $viewer->id );

		return $this->quota->limits( $viewer, self::PER_POST, self::PER_DAY, $filter );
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
