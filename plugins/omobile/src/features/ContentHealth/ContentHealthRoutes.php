<?php

declare( strict_types=1 );

namespace OMobile\ContentHealth;

use OMobile\Runtime\Deadline;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Reply;
use OMobile\Runtime\Time;

/**
 * @internal
 * @phpstan-import-type ContentHealthShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlaggedPostShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListFlaggedPostsInput from \OMobile\Runtime\Shapes
 */
final class ContentHealthRoutes {
	private const CHECK_SECONDS = 5;

	public function __construct( private ContentCheck $check, private ContentHealthStore $store ) {}

	/**
	 * @param ListFlaggedPostsInput $input
	 * @return Reply<list<FlaggedPostShape>>
	 */
	public function index( array $input ): Reply {
		list( $rows, $total ) = $this->store->page( $input['search'], $input['issue'] ?? null, $input['page'], $input['per_page'] );
		_prime_post_caches( array_map( 'intval', array_column( $rows, 'post_id' ) ), false, false );

		return Reply::page( array_map( array( self::class, 'shape' ), $rows ), $total, $input['per_page'] );
	}

	/** @return ContentHealthShape */
	public function summary(): array {
		$issues   = $this->store->count_issues();
		$progress = $this->check->progress();

		return array(
			'flagged_posts' => $this->store->count_posts(),
			'missing_image' => $issues['missing_image'] ?? 0,
			'empty_excerpt' => $issues['empty_excerpt'] ?? 0,
			'empty_content' => $issues['empty_content'] ?? 0,
			'in_progress'   => $progress['after'] > 0,
			'checked_at'    => Time::iso( $progress['checked_at'] ),
		);
	}

	/** @return ContentHealthShape */
	public function check(): array {
		if ( ! $this->check->run_now( new Deadline( self::CHECK_SECONDS ) ) ) {
			throw new Failure( 'omobile_check_running', __( 'A check is running already. Its results appear shortly.', 'omobile' ), 409 );
		}

		return $this->summary();
	}

	/**
	 * @param array<string, mixed> $row
	 * @return FlaggedPostShape
	 */
	private static function shape( array $row ): array {
		$id     = (int) $row['post_id'];
		$issues = explode( ',', $row['issues'] );
		rsort( $issues );

		return array(
			'id'       => $id,
			'title'    => html_entity_decode( wp_strip_all_tags( get_post( $id )->post_title ?? '' ), ENT_QUOTES | ENT_HTML5, 'UTF-8' ),
			'issues'   => $issues,
			// get_edit_post_link() gives nothing to an API key, or to a manager who would pass the link on.
			'edit_url' => admin_url( "post.php?post={$id}&action=edit" ),
			'url'      => (string) get_permalink( $id ),
			'found_at' => Time::iso( (string) $row['found_at'] ),
		);
	}
}
