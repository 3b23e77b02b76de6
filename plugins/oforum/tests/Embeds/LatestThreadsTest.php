<?php

namespace OForum\Tests\Embeds;

use OForum\Access\Viewer;
use OForum\Embeds\LatestThreads;
use OForum\Runtime\Services;
use OForum\Tests\ForumTestCase;

final class LatestThreadsTest extends ForumTestCase {
	public function test_it_lists_by_activity_what_the_viewer_may_see() {
		$open   = $this->room();
		$closed = $this->room(
			array(
				'name'       => 'Closed',
				'visibility' => 'members',
			)
		);
		$oldest = $this->thread( $open, array( 'title' => '<b>[gallery]' ) );
		$newer  = $this->thread( $open, array( 'title' => 'Newer' ) );
		$inside = $this->thread( $closed, array( 'title' => 'Inside' ) );
		update_post_meta( $this->thread( $open, array( 'title' => 'Hidden' ), 'member2' ), 'of_shadow_banned', 1 );
		$this->reply( $oldest );

		$latest = Services::get( LatestThreads::class );
		$member = Viewer::of( username_exists( 'member' ) );
		$ids    = static fn( ...$args ) => array_column( $latest->screen( ...$args )->args['threads'], 'id' );

		$this->assertSame( array( $oldest, $newer ), $ids( 0, 5, Viewer::of( 0 ) ) );
		$this->assertSame( array( $oldest, $inside ), $ids( 0, 2, $member ) );
		$this->assertSame( array( $inside ), $ids( $closed, -3, $member ) );
		$this->assertNull( $latest->screen( $closed, 5, Viewer::of( 0 ) ) );
		$this->assertStringContainsString( '&lt;b&gt;&#91;gallery]', $latest->render( $latest->screen( 0, 5, $member ) ) );
	}
}
