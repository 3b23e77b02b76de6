<?php

namespace OForum\Tests\Setup;

use OForum\Setup\ClassicMenu;
use OForum\Tests\ForumTestCase;

final class MenuTest extends ForumTestCase {
	private const ABOUT = '<!-- wp:navigation-link {"label":"Tips \u0026 tricks","url":"/tips/"} /-->';

	protected function tearDown(): void {
		array_map( 'unregister_nav_menu', array_keys( get_registered_nav_menus() ) );
		parent::tearDown();
	}

	private function save_header( $content ) {
		$this->act_as( 'admin' );
		$this->assertSame( 200, $this->rest( 'POST', '/wp/v2/template-parts/' . get_stylesheet() . '//header', compact( 'content' ) )->status );
	}

	private function stored_menu() {
		return wp_insert_post(
			array(
				'post_type'    => 'wp_navigation',
				'post_status'  => 'publish',
				'post_content' => wp_slash( self::ABOUT ),
			)
		);
	}

	/** Asks for the link twice, and gives the labels that the header then shows. */
	private function header_links_after_setup() {
		foreach ( range( 1, 2 ) as $time ) {
			$this->assertTrue( $this->ok( 'admin', 'PUT', 'admin/setup', array( 'menu_link' => true ) )['menu']['has_link'], "Time {$time}" );
		}
		$header = do_blocks( get_block_template( get_stylesheet() . '//header', 'wp_template_part' )->content );
		preg_match_all( '#wp-block-navigation-item__content[^>]*>(.+?)</a>#', $header, $labels );

		return array_map( static fn( $label ) => html_entity_decode( wp_strip_all_tags( $label ) ), $labels[1] );
	}

	public function test_a_header_that_lists_the_pages_gets_no_second_link() {
		$this->save_header( '<!-- wp:navigation --><!-- wp:page-list /--><!-- /wp:navigation -->' );

		$this->assertCount( 1, array_keys( $this->header_links_after_setup(), 'Forum', true ) );
	}

	public function test_the_menu_that_the_header_names_gets_the_link() {
		$this->save_header( '<!-- wp:group --><div><!-- wp:navigation {"ref":' . $this->stored_menu() . '} /--></div><!-- /wp:group -->' );

		$this->assertSame( array( 'Tips & tricks', 'Forum' ), $this->header_links_after_setup() );
	}

	public function test_a_header_that_names_no_menu_shows_the_newest_which_gets_the_link() {
		$this->stored_menu();
		$this->save_header( '<!-- wp:navigation /-->' );

		$this->assertSame( array( 'Tips & tricks', 'Forum' ), $this->header_links_after_setup() );
	}

	public function test_links_inside_the_header_get_one_more() {
		$this->save_header( '<!-- wp:group --><div><!-- wp:navigation -->' . self::ABOUT . '<!-- /wp:navigation --></div><!-- /wp:group -->' );

		$this->assertSame( array( 'Tips & tricks', 'Forum' ), $this->header_links_after_setup() );
	}

	public function test_a_header_without_a_menu_is_said_to_have_none() {
		$this->save_header( '<!-- wp:site-title /-->' );

		$this->assertStringContainsString( 'found no menu', $this->call( 'admin', 'PUT', 'admin/setup', array( 'menu_link' => true ) )->body['message'] );
	}

	public function test_a_classic_theme_without_a_menu_keeps_its_pages_and_one_with_a_menu_gets_one_item() {
		register_nav_menus( array_fill_keys( array( 'topbar', 'main_menu' ), 'A place' ) );
		$forum  = get_post( get_option( 'oforum_page_id' ) );
		$menu   = new ClassicMenu();
		$titles = static fn() => wp_list_pluck( wp_get_nav_menu_items( get_nav_menu_locations()['main_menu'] ), 'title' );
		$this->assertFalse( $menu->links_to( $forum ) );

		$menu->add( $forum );
		$this->assertSame( array( 'Sample Page', 'Forum' ), $titles() );
		$this->assertTrue( $menu->links_to( $forum ) );

		set_theme_mod( 'nav_menu_locations', array( 'main_menu' => wp_create_nav_menu( 'Own' ) ) );
		$this->assertFalse( $menu->links_to( $forum ) );
		$menu->add( $forum );
		$this->assertSame( array( 'Forum' ), $titles() );
	}
}
